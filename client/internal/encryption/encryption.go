// Package encryption turns a deal's content into columns that only its key opens, and back.
// Each column is sealed alone with AES-256-GCM, and bound to its place. Its nonce is a pseudorandom
// function of all that it seals, as in SIV. So the same content always gives the same column, and no
// crash or restore can repeat a nonce for other bytes. docs/encryption.md has the format.
package encryption

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"slices"
	"unique"

	"github.com/vespo-oracle/oracle/dpor"
)

const (
	version   = 1
	keySize   = 32
	nonceSize = 12
	tagSize   = 16
	// Overhead is how many bytes of each column are not content.
	Overhead = nonceSize + tagSize
)

// Kind says what the content is.
type Kind string

// A Folder is a space of package packed.
const (
	File   Kind = "file"
	Folder Kind = "folder"
)

// Kinds lists the kinds. The format numbers them from 1 in this order.
func Kinds() []Kind { return []Kind{File, Folder} }

func (k Kind) number() byte { return byte(slices.Index(Kinds(), k) + 1) }

// ErrOpen reports a column that was not sealed with this key, for this place.
var ErrOpen = errors.New("it cannot be decrypted with this key at this place")

// Place is where a column lies among those of some content.
type Place struct {
	Index uint64
	Last  bool
}

// Opener decrypts one deal's columns. It is safe for concurrent use.
type Opener struct {
	key  ReadKey
	aead func() cipher.AEAD // fmt cannot look into a function, and would print the round keys
}

// Opener returns what the key can do.
func (k ReadKey) Opener() (*Opener, error) {
	if k.Kind.number() == 0 {
		return nil, fmt.Errorf("the content is an encrypted %q, which this program does not know; upgrade the program", k.Kind)
	}
	if err := k.BlockSize.Validate(); err != nil {
		return nil, err
	}
	if k.secret == (secret{}) {
		return nil, errors.New("the read key has no secret")
	}
	aead, err := newGCM([]byte(k.secret.Value()))
	if err != nil {
		return nil, err
	}
	return &Opener{k, func() cipher.AEAD { return aead }}, nil
}

// newGCM fails only where GODEBUG=fips140=only forbids a nonce of the caller's.
func newGCM(key []byte) (cipher.AEAD, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return nil, err
	}
	return cipher.NewGCM(block)
}

// Payload returns how many bytes of content a full column has.
func (o *Opener) Payload() uint64 { return uint64(o.key.BlockSize) - Overhead }

// SealedSize returns the size of the columns for content of some size. Even no content has one column.
func SealedSize(content uint64, block dpor.BlockSize) uint64 {
	payload := uint64(block) - Overhead
	return content + Overhead*max(1, (content+payload-1)/payload)
}

// ContentSize is the inverse of [SealedSize].
func ContentSize(sealed uint64, block dpor.BlockSize) (uint64, error) {
	content := sealed - min(sealed, Overhead*block.Columns(sealed))
	if SealedSize(content, block) != sealed {
		return 0, fmt.Errorf("no encrypted content has %d bytes", sealed)
	}
	return content, nil
}

// label is a column's associated data.
func (o *Opener) label(p Place) []byte {
	var last byte
	if p.Last {
		last = 1
	}
	return binary.BigEndian.AppendUint64([]byte{version, o.key.Kind.number(), byte(bits.TrailingZeros32(uint32(o.key.BlockSize))), last}, p.Index)
}

// fits reports whether a column can have a length at a place. Only the last is short, and only a lone one is empty.
func (o *Opener) fits(length int, p Place) bool {
	full := int(o.key.BlockSize)
	return length == full || p.Last && length < full && (length > Overhead || length == Overhead && p.Index == 0)
}

// Open decrypts a column in place, and returns the part of it that then has the content. After an error the column is spoilt.
func (o *Opener) Open(column dpor.Column, p Place) ([]byte, error) {
	if !o.fits(len(column), p) {
		return nil, fmt.Errorf("block %d: %w", p.Index, ErrOpen)
	}
	sealed := column[nonceSize:]
	content, err := o.aead().Open(sealed[:0], column[:nonceSize], sealed, o.label(p))
	if err != nil {
		return nil, fmt.Errorf("block %d: %w", p.Index, ErrOpen)
	}
	return content, nil
}

// Seed is all the secrets of one deal's encryption.
type Seed [3 * keySize]byte

const hiddenSeed = "a secret seed"

// Format shows no secret, whatever the verb.
func (Seed) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, hiddenSeed) }

// MarshalText keeps the secret out of JSON and of logs.
func (Seed) MarshalText() ([]byte, error) { return []byte(hiddenSeed), nil }

// Cipher is an Opener that can also seal.
type Cipher struct {
	*Opener
	nonce func(label, content []byte) []byte
}

// New returns the Cipher of a deal.
func New(seed Seed, kind Kind, block dpor.BlockSize) (*Cipher, error) {
	opener, err := ReadKey{kind, block, unique.Make(string(seed[:keySize]))}.Opener()
	if err != nil {
		return nil, err
	}
	hash, err := newGCM(seed[keySize : 2*keySize])
	if err != nil {
		return nil, err
	}
	prf, err := aes.NewCipher(seed[2*keySize:])
	if err != nil {
		return nil, err
	}
	return &Cipher{opener, func(label, content []byte) []byte {
		// GMAC is only a universal hash here. Its own nonce repeats, so its value must never be seen.
		sum := hash.Seal(nil, label, nil, content)
		prf.Encrypt(sum, sum)
		return sum[:nonceSize]
	}}, nil
}

// ReadKey returns the key that opens the columns.
func (o *Opener) ReadKey() ReadKey { return o.key }

// Content returns the part of a column, of Overhead bytes or more, that has the content before Seal and after Open.
func Content(column dpor.Column) []byte { return column[nonceSize : len(column)-tagSize] }

// Seal encrypts a column in place. Its [Content] is the input.
func (c *Cipher) Seal(column dpor.Column, p Place) {
	content, label := Content(column), c.label(p)
	nonce := c.nonce(label, content)
	copy(column, nonce)
	c.aead().Seal(content[:0], nonce, content, label)
}
