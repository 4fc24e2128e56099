package wallet

import (
	"bytes"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestASealOpensOnlyForItsWalletAndDeal(t *testing.T) {
	w, deal, secret := check.Must(Generate()), common.Hash{1}, []byte("the secret")
	sealed := check.Must(w.Seal(deal, SecretsAlone, secret))
	if format, got, err := w.Unseal(deal, sealed); err != nil || format != SecretsAlone || !bytes.Equal(got, secret) || bytes.Contains(sealed, secret) || bytes.Equal(sealed, check.Must(w.Seal(deal, SecretsAlone, secret))) {
		t.Fatal("the seal does not round-trip, is not encrypted, or repeats itself")
	}
	if _, _, err := check.Must(Generate()).Unseal(deal, sealed); err == nil {
		t.Error("another wallet opened it")
	}
	if _, _, err := w.Unseal(common.Hash{2}, sealed); err == nil {
		t.Error("it opened for another deal")
	}
	for i := range sealed {
		changed := bytes.Clone(sealed)
		changed[i]++
		for _, bad := range []Sealed{changed, sealed[:i]} {
			if _, _, err := w.Unseal(deal, bad); err == nil {
				t.Errorf("it opened when changed or cut at byte %d", i)
			}
		}
	}
}

func TestAChangedSignatureIsRefused(t *testing.T) {
	w, digest := check.Must(Generate()), common.Hash{1}
	signature := check.Must(w.Sign(digest))
	if !signature.Verify(digest, w.Address()) || signature.Verify(common.Hash{2}, w.Address()) || (Signature{}).Verify(digest, common.Address{}) {
		t.Fatal("Verify does not tell the signed digest from others")
	}
	for i := range signature {
		changed := signature
		changed[i]++
		if changed.Verify(digest, w.Address()) {
			t.Errorf("it is taken with byte %d changed", i)
		}
	}
}
