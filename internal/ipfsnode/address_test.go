package ipfsnode

import (
	"strings"
	"testing"
)

const (
	v0     = "QmbWqxBEKC3P8tqsKc98xmWNzrzDtRLMiMPL8wBuTGsMnR"
	v1     = "bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi"
	peerID = "/p2p/12D3KooWD3eckifWpRn9wQpMG9R9hX3sD158z7EqHWmweQAJU5SA"
)

func TestHowGatewaysAreAddressed(t *testing.T) {
	for want, addresses := range map[string][]string{
		"https://example.com": {
			"example.com", "https://example.com/", "https://example.com/ipfs", "example.com/ipfs/", "https://example.com/ipfs/" + v0 + "/ipfs#top",
			"https://" + v1 + ".ipfs.example.com/a", "/dns4/example.com/tcp/443/https", "/dns/example.com/https",
			"/dns6/example.com/tcp/443/tls/http" + peerID, "/ip4/192.0.2.1/tcp/443/tls/sni/example.com/http",
		},
		"https://gateway.ipfs.example":      {"gateway.ipfs.example"},
		"https://me:pw@example.com/key?t=1": {"https://me:pw@example.com/key/ipfs/?t=1"},
		"https://example.com/ipfs/api":      {"https://example.com/ipfs/api/ipfs", "/dns/example.com/https/http-path/ipfs%2Fapi"},
		"http://[::1]:8080":                 {"[::1]:8080/ipfs/", "/ip6/::1/tcp/8080/http"},
		"":                                  {"/ip4/127.0.0.1/tcp/4001" + peerID, "/dns4/example.com/tcp/443/tls/ws" + peerID, "/rubbish"},
	} {
		for _, address := range addresses {
			if got, err := gatewayURL(address); got != want || err != nil {
				t.Errorf("%s gives %q and %v, want %q", address, got, err, want)
			}
		}
	}
	for _, wrong := range []string{"", "ipfs://" + v1, "ftp://me:secret@example.com"} {
		if _, err := gatewayURL(wrong); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%q: %v", wrong, err)
		}
	}
}

func TestHowCIDsAreWritten(t *testing.T) {
	for text, want := range map[string]string{
		v0: v0 + " ", " /ipfs/" + v1 + "/\n": v1 + " ", "ipfs://" + v0 + "?filename=a.txt": v0 + " ", "ipfs://ipfs/" + v1: v1 + " ",
		"example.com/ipfs/" + v0: v0 + " https://example.com", "http://" + v1 + ".ipfs.localhost:8080/": v1 + " http://localhost:8080",
	} {
		if root, gateway, err := ParseCID(text); err != nil || root.String()+" "+gateway != want {
			t.Errorf("%q gives %s at %q, and %v", text, root, gateway, err)
		}
	}
	for _, wrong := range []string{"", "bafy", v1 + "/a.txt", "https://" + v1 + ".ipfs.example.com/a?t=secret", "https://example.com/secret", "/ipns/example.com"} {
		if _, _, err := ParseCID(wrong); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%q: %v", wrong, err)
		}
	}
}

func FuzzAddresses(f *testing.F) {
	f.Add("https://" + v1 + ".ipfs.example.com/")
	f.Add("/dns/example.com/tcp/1/https/http-path/a%2Fb")
	f.Fuzz(func(t *testing.T, text string) {
		if base, err := gatewayURL(text); err == nil && base != "" && !strings.HasPrefix(base, "http") {
			t.Errorf("%q gives the gateway %q", text, base)
		}
		if root, _, err := ParseCID(text); root.Defined() != (err == nil) {
			t.Errorf("%q gives %s and %v", text, root, err)
		}
	})
}
