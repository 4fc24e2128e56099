package config

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/units"
)

type sample struct {
	Common
	Offer struct {
		Capacity units.Size `toml:"capacity"`
		Open     bool       `toml:"open"`
		Peers    []string   `toml:"peers"`
	} `toml:"offer"`
}

func load(t *testing.T, text string, flags Overrides) (sample, error) {
	home := t.TempDir()
	if err := os.WriteFile(filepath.Join(home, FileName), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	settings := sample{Common: Defaults()}
	overrides, err := WithEnvironment(flags, new(sample))
	if err == nil {
		err = Load(home, overrides, &settings)
	}
	return settings, err
}

func TestWhatIsSavedLoadsAgain(t *testing.T) {
	saved, home := sample{Common: Defaults()}, t.TempDir()
	saved.RPC, saved.Contract, saved.Keystore = "https://node.example/key", common.Address{0xab}, `it's a "path"`
	saved.Offer.Capacity, saved.Offer.Open, saved.Offer.Peers = 12345, true, []string{"/ip4/127.0.0.1/tcp/1", "b"}
	var loaded sample
	if err := Save(home, &saved); err != nil {
		t.Fatal(err)
	}
	if err := Load(home, nil, &loaded); err != nil || !reflect.DeepEqual(loaded, saved) {
		t.Errorf("got %+v and %v, want %+v", loaded, err, saved)
	}
}

func TestRPCIsOneURLOrAList(t *testing.T) {
	for text, want := range map[string]int{"rpc = 'https://a.org/k,1'": 1, "rpc = ['https://a.org/k,1', 'b.org']": 2} {
		got, err := load(t, text, nil)
		if urls := got.RPC.List(); err != nil || len(urls) != want || urls[0] != "https://a.org/k,1" {
			t.Errorf("%s gives %q and %v", text, string(got.RPC), err)
		}
	}
}

func TestPrecedence(t *testing.T) {
	t.Setenv("VESPO_OFFER_CAPACITY", "2 KiB")
	t.Setenv("VESPO_CHAIN_ID", "2")
	got, err := load(t, "chain_id = '1'\nconfirmations = 7\n[offer]\ncapacity = 1024", Overrides{"chain_id": "3"})
	if err != nil || got.ChainID != 3 || got.Offer.Capacity != 2048 || got.Confirmations != 7 || got.Keystore != Defaults().Keystore {
		t.Errorf("got %+v and %v", got, err)
	}
}

func TestMistakesNameTheirFix(t *testing.T) {
	for text, want := range map[string]string{
		"confirmation = 1":           `did you mean "confirmations"?`,
		"RPC = 'x'":                  `did you mean "rpc"?`,
		"capacity = 1":               `"capacity" under [offer]`,
		"[offer]\nrpc = 'x'":         "above the first [section]",
		"[ofer]\nopen = true":        `"open" under [offer]`,
		"\nrpc = http://x":           "line 2",
		"rpc = “x”":                  "straight quotes",
		"\nrpc =\u00a0'x'":           "line 2: U+00A0",
		"rpc\u00a0= 'x'":             "U+00A0",
		"poll_interval = 5":          "poll_interval: \"5\" is not a duration",
		"poll_interval = '0'":        "10ms or more",
		"confirmations = -1":         "from 0 to 65535",
		"contract = '0x12'":          "40 hexadecimal digits",
		"[offer]\nopen = 'maybe'":    "neither true nor false",
		"format = 2\nbrand_new = 1":  "upgrade the program",
		"max_fee_per_gas = '20'":     "no unit",
		"chain_id = 1\nchain_id = 2": "line 2",
	} {
		if _, err := load(t, text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", text, err, want)
		}
	}
}
