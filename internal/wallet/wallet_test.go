package wallet

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestASealOpensOnlyForItsWalletAndDeal(t *testing.T) {
	w, deal, secret := must(Generate()), common.Hash{1}, []byte("the secret")
	sealed := must(w.Seal(deal, secret))
	if got := must(w.Unseal(deal, sealed)); !bytes.Equal(got, secret) || bytes.Contains(sealed, secret) || bytes.Equal(sealed, must(w.Seal(deal, secret))) {
		t.Fatal("the seal does not round-trip, is not encrypted, or repeats itself")
	}
	if _, err := must(Generate()).Unseal(deal, sealed); err == nil {
		t.Error("another wallet opened it")
	}
	if _, err := w.Unseal(common.Hash{2}, sealed); err == nil {
		t.Error("it opened for another deal")
	}
	for i := range sealed {
		changed := bytes.Clone(sealed)
		changed[i]++
		for _, bad := range []Sealed{changed, sealed[:i]} {
			if _, err := w.Unseal(deal, bad); err == nil {
				t.Errorf("it opened when changed or cut at byte %d", i)
			}
		}
	}
}

func TestAChangedSignatureIsRefused(t *testing.T) {
	w, digest := must(Generate()), common.Hash{1}
	signature := must(w.Sign(digest))
	if !signature.Verify(digest, w.Address()) || signature.Verify(common.Hash{2}, w.Address()) || (Signature{}).Verify(digest, common.Address{}) {
		t.Fatal("Verify does not tell the signed digest from others")
	}
	for i := range signature {
		changed := signature
		if changed[i]++; changed.Verify(digest, w.Address()) {
			t.Errorf("it is taken with byte %d changed", i)
		}
	}
}

func TestKeystores(t *testing.T) {
	dir, w := t.TempDir(), must(Generate())
	files := Files{filepath.Join(dir, "wallet.json"), filepath.Join(dir, "passphrase")}
	if err := files.Save(w); err != nil {
		t.Fatal(err)
	}
	if err := files.Save(must(Generate())); err == nil || must(files.Open()).Address() != w.Address() {
		t.Error("a wallet was overwritten")
	}
	for _, path := range []string{files.Keystore, files.Passphrase} {
		if mode := must(os.Stat(path)).Mode(); mode != 0o600 {
			t.Errorf("%s has mode %v", path, mode)
		}
	}
	if printed := fmt.Sprintf("%v %+v %s", w, w, w); strings.Count(printed, w.Address().Hex()) != 3 {
		t.Errorf("a wallet prints as %s", printed)
	}
	good, key := string(must(os.ReadFile(files.Keystore))), fmt.Sprintf("%x", crypto.FromECDSA(w.key))
	for _, damaged := range []string{good[:50], strings.Replace(good, `"salt"`, `"pepper"`, 1), "{}", key[1:], ""} {
		if err := os.WriteFile(files.Keystore, []byte(damaged), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := files.Open(); err == nil || !strings.Contains(err.Error(), "geth keystore") || strings.Contains(err.Error(), key[1:]) {
			t.Errorf("%.20q: got %v", damaged, err)
		}
	}
}
