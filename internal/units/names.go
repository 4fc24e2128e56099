package units

import (
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/ethereum/go-ethereum/common"
)

// ParseAddress reads an account's address. In mixed case it must carry a right
// EIP-55 checksum, which catches typing errors.
func ParseAddress(text string) (common.Address, error) {
	text = strings.TrimSpace(text)
	if !common.IsHexAddress(text) {
		// The text is not repeated: it may be a private key pasted in the wrong place.
		return common.Address{}, fmt.Errorf("an address is 0x and 40 hexadecimal digits, and this has %d characters", len(text))
	}
	address := common.HexToAddress(text)
	digits := text[len(text)-2*common.AddressLength:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && digits != address.Hex()[2:] {
		return common.Address{}, fmt.Errorf("the address %s fails its checksum; look for a typing error", text)
	}
	return address, nil
}

// URL is the address of a server, with a scheme and no trailing slash. It may
// be empty.
type URL string

// UnmarshalText reads a URL. Without a scheme it takes http for this machine,
// for IP addresses and for ports other than 443, and https for the rest.
func (u *URL) UnmarshalText(data []byte) error {
	text := strings.TrimSpace(string(data))
	if text == "" {
		*u = ""
		return nil
	}
	guess := !strings.Contains(text, "://")
	if guess {
		text = "http://" + text
	}
	parsed, err := url.Parse(text)
	if err != nil || parsed.Hostname() == "" {
		return errors.New("it is not a URL; write it like https://example.org or 127.0.0.1:8545")
	}
	local := strings.EqualFold(parsed.Hostname(), "localhost") || net.ParseIP(parsed.Hostname()) != nil
	if guess && (parsed.Port() == "443" || parsed.Port() == "" && !local) {
		parsed.Scheme = "https"
	}
	parsed.Path = strings.TrimRight(parsed.Path, "/")
	*u = URL(parsed.String())
	return nil
}

// String gives the scheme and host alone, since providers put API keys in the rest.
func (u URL) String() string {
	parsed, err := url.Parse(string(u))
	if err != nil || parsed.Host == "" {
		return ""
	}
	return parsed.Scheme + "://" + Printable(parsed.Host)
}

// MarshalText writes the whole URL.
func (u URL) MarshalText() ([]byte, error) { return []byte(u), nil }

// Path is the name of a file or folder, which may start with ~.
type Path string

// In returns the path with ~ expanded and, if it is relative, placed in dir.
// The empty path stays empty.
func (p Path) In(dir string) string {
	path := string(p)
	if path == "~" || strings.HasPrefix(path, "~/") {
		if home, err := os.UserHomeDir(); err == nil {
			path = filepath.Join(home, path[1:])
		}
	}
	if path == "" || dir == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

// Printable makes text from another party safe for a terminal: control and
// direction characters become visible escapes.
func Printable(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			quoted := fmt.Sprintf("%+q", r)
			safe.WriteString(quoted[1 : len(quoted)-1])
		}
	}
	return safe.String()
}
