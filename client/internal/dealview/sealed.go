package dealview

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// With a label, the sealed state is the length of the secrets in two bytes, the secrets, and
// the label in JSON. Spaces pad that, so that its length tells little of the name.
const labelPadding = 512

// seal leaves out a label that says nothing, so that older programs can still restore such a deal.
func (o *Owner) seal(hash common.Hash, secrets home.Secret, label home.Label) (wallet.Sealed, error) {
	text, err := json.Marshal(label)
	switch {
	case err != nil:
		return nil, err
	case string(text) == "{}":
		return o.Wallet.Seal(hash, wallet.SecretsAlone, secrets)
	}
	padding := bytes.Repeat([]byte(" "), labelPadding-1-(len(text)-1)%labelPadding)
	sealed, err := o.Wallet.Seal(hash, wallet.SecretsWithLabel, slices.Concat(binary.BigEndian.AppendUint16(nil, uint16(len(secrets))), secrets, text, padding))
	if len(sealed) > wire.MaxSealed {
		return nil, errors.New("the deal's name and patterns are too long to keep with it; shorten them")
	}
	return sealed, err
}

func (o *Owner) unseal(hash common.Hash, sealed wallet.Sealed) (home.Secret, home.Label, error) {
	format, content, err := o.Wallet.Unseal(hash, sealed)
	if err != nil || format == wallet.SecretsAlone {
		return content, home.Label{}, err
	}
	return splitState(content)
}

func splitState(content []byte) (secrets home.Secret, label home.Label, err error) {
	if len(content) < 2 || len(content)-2 < int(binary.BigEndian.Uint16(content)) {
		return nil, label, errors.New("the sealed state is cut short")
	}
	end := 2 + int(binary.BigEndian.Uint16(content))
	if err := json.Unmarshal(content[end:], &label); err != nil {
		return nil, label, fmt.Errorf("the sealed state's label is malformed: %w", err)
	}
	return content[2:end], label, nil
}
