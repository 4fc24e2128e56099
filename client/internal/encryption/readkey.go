package encryption

import (
	"bytes"
	"crypto/sha256"
	"encoding/base32"
	"errors"
	"fmt"
	"math/bits"
	"strconv"
	"strings"
	"unique"

	"github.com/vespo-oracle/oracle/dpor"
)

// ReadKey decrypts every version of one deal.
type ReadKey struct {
	Kind      Kind
	BlockSize dpor.BlockSize
	secret    secret
}

// A secret compares by its value, and fmt prints only its address, even from a field that is not exported.
type secret = unique.Handle[string]

// String shows no secret, so that none is printed by mistake.
func (k ReadKey) String() string { return "a read key" }

const (
	keyPrefix    = "vespo-read-key-"
	keyBytes     = 2 + keySize
	checksumSize = 6
)

var keyEncoding = base32.StdEncoding.WithPadding(base32.NoPadding)

func checksum(body []byte) []byte {
	sum := sha256.Sum256(body)
	return sum[:checksumSize]
}

// Text returns the key as people pass it on.
func (k ReadKey) Text() string {
	body := append([]byte{k.Kind.number(), byte(bits.TrailingZeros32(uint32(k.BlockSize)))}, k.secret.Value()...)
	return fmt.Sprintf("%s%d-%s", keyPrefix, version, strings.ToLower(keyEncoding.EncodeToString(append(body, checksum(body)...))))
}

// ParseReadKey reads what Text wrote, in either case and with any space around it. No error repeats the text.
func ParseReadKey(text string) (ReadKey, error) {
	rest, isKey := strings.CutPrefix(strings.ToLower(strings.TrimSpace(text)), keyPrefix)
	number, digits, _ := strings.Cut(rest, "-")
	format, err := strconv.ParseUint(number, 10, 8)
	switch {
	case !isKey || err != nil || number[0] == '0':
		return ReadKey{}, fmt.Errorf("that is not a read key, which starts with %s%d-", keyPrefix, version)
	case format > version:
		return ReadKey{}, fmt.Errorf("the read key has format %d, and this program reads format %d; upgrade the program", format, version)
	}
	data, err := keyEncoding.DecodeString(strings.ToUpper(digits))
	if err != nil || len(digits) != keyEncoding.EncodedLen(len(data)) || len(data) != keyBytes+checksumSize || !bytes.Equal(data[keyBytes:], checksum(data[:keyBytes])) {
		return ReadKey{}, errors.New("the read key is cut short or mistyped; copy it again")
	}
	kinds, block := Kinds(), dpor.BlockSize(1)<<data[1]
	if data[0] == 0 || int(data[0]) > len(kinds) || block.Validate() != nil {
		return ReadKey{}, errors.New("the read key is for content that this program does not know; upgrade the program")
	}
	return ReadKey{kinds[data[0]-1], block, unique.Make(string(data[2:keyBytes]))}, nil
}
