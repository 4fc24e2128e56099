package dealview

import (
	"bytes"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

func TestALabelIsSealedWithoutItsLength(t *testing.T) {
	owner, secrets := &Owner{Wallet: check.Must(wallet.Generate())}, home.Secret("the secrets")
	lengths := map[int]bool{}
	for _, name := range []string{"a", strings.Repeat("long ", 40)} {
		sealed := check.Must(owner.seal(common.Hash{1}, secrets, home.Label{Name: name}))
		got, label, err := owner.unseal(common.Hash{1}, sealed)
		check.OK(err)
		check.Equal(t, "what comes back", string(got)+label.Name, string(secrets)+name)
		lengths[len(sealed)] = true
	}
	check.Equal(t, "different lengths", len(lengths), 1)
	check.Equal(t, "the format without a label", check.Must(owner.seal(common.Hash{1}, secrets, home.Label{}))[0], byte(wallet.SecretsAlone))
}

func FuzzSealedState(f *testing.F) {
	f.Add([]byte("\x00\x02ab{\"name\":\"x\"}  "))
	f.Fuzz(func(t *testing.T, content []byte) {
		if secrets, _, err := splitState(content); err == nil && !bytes.HasPrefix(content[2:], secrets) {
			t.Errorf("the secrets %x are not from %x", secrets, content)
		}
	})
}
