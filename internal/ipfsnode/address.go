package ipfsnode

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strings"

	"github.com/ipfs/go-cid"
	ma "github.com/multiformats/go-multiaddr"

	"github.com/vespo-oracle/oracle/internal/units"
)

// gatewayURL returns the URL under which a gateway's /ipfs/ lies, or "" for a peer's multiaddr.
func gatewayURL(address string) (string, error) {
	if strings.HasPrefix(address, "/") {
		if address = multiaddrURL(address); address == "" {
			return "", nil
		}
	}
	base, _, err := splitURL(address)
	if err != nil {
		return "", fmt.Errorf("the address of an IPFS node is a gateway's URL or a multiaddr, and %w", err)
	}
	return base, nil
}

// multiaddrURL returns the URL that a multiaddr stands for, or "" if it is not one of HTTP.
func multiaddrURL(address string) string {
	parts, err := ma.NewMultiaddr(address)
	if err != nil {
		return ""
	}
	var (
		u          = url.URL{Scheme: "http"}
		host, port string
		web        bool
	)
	for _, part := range parts {
		switch part.Code() {
		case ma.P_IP4, ma.P_IP6, ma.P_DNS, ma.P_DNS4, ma.P_DNS6, ma.P_SNI:
			host = part.Value()
		case ma.P_TCP:
			port = part.Value()
		case ma.P_TLS:
			u.Scheme = "https"
		case ma.P_HTTPS:
			u.Scheme, web = "https", true
		case ma.P_HTTP:
			web = true
		case ma.P_HTTP_PATH:
			u.Path = string(part.RawValue())
		}
	}
	if !web || host == "" {
		return ""
	}
	usual := map[string]string{"http": "80", "https": "443"}[u.Scheme]
	u.Host = strings.TrimSuffix(net.JoinHostPort(host, cmp.Or(port, usual)), ":"+usual)
	return u.String()
}

// splitURL parts a gateway's own URL from any CID and path that it is asked for,
// whether those follow /ipfs/, or the CID is a subdomain.
func splitURL(address string) (base, content string, err error) {
	var whole units.URL
	if err := whole.UnmarshalText([]byte(address)); err != nil {
		return "", "", err
	}
	u, err := url.Parse(string(whole))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" {
		return "", "", errors.New("it must start with https:// or http://")
	}
	label, parent, below := strings.Cut(u.Host, ".ipfs.")
	if below && isCID(label) {
		content, u.Host, u.Path = label+u.Path, parent, ""
	} else {
		u.Path, content = cutNamespace(u.Path)
	}
	u.Fragment = ""
	return u.String(), content, nil
}

// cutNamespace cuts a path at the first /ipfs that ends it, or that a CID follows.
func cutNamespace(path string) (before, content string) {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		rest := segments[i+1:]
		if segment == "ipfs" && (len(rest) == 0 || isCID(rest[0])) {
			return strings.Join(segments[:i], "/"), strings.Join(rest, "/")
		}
	}
	return path, ""
}

func isCID(text string) bool {
	_, err := cid.Decode(text)
	return err == nil
}

// ParseCID reads a CID that stands alone, after /ipfs/ or ipfs://, or in a gateway's URL.
// In the last case it also returns that gateway.
func ParseCID(text string) (root cid.Cid, gateway string, err error) {
	text = strings.TrimSpace(text)
	content, native := strings.CutPrefix(text, "ipfs://")
	if native {
		content, _, _ = strings.Cut(content, "?")
	} else if host, _, _ := strings.Cut(text, "/"); strings.ContainsAny(host, ".:") {
		if gateway, content, err = splitURL(text); err != nil || content == "" {
			return cid.Undef, "", errors.New("the URL has no CID; write it like https://HOST/ipfs/CID or https://CID.ipfs.HOST")
		}
	}
	name, path, _ := strings.Cut(strings.TrimPrefix(strings.Trim(content, "/"), "ipfs/"), "/")
	if root, err = cid.Decode(name); err != nil {
		return cid.Undef, "", fmt.Errorf("%q is not a CID (%w); give one alone, with no path after it", name, err)
	}
	if path != "" {
		return cid.Undef, "", fmt.Errorf("the path %q follows the CID; give the CID of that file or folder alone, with no path after it", path)
	}
	return root, gateway, nil
}
