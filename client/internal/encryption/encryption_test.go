package encryption

import (
	"bytes"
	"crypto/aes"
	"encoding/binary"
	"fmt"
	"log/slog"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

const (
	block   = dpor.MinBlockSize
	payload = int(block) - Overhead
)

func random(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func cipherOf(deal byte, kind Kind, size dpor.BlockSize) *Cipher {
	return check.Must(New(Seed(random(deal, len(Seed{}))), kind, size))
}

func sealOne(c *Cipher, content []byte, p Place) dpor.Column {
	column := make(dpor.Column, len(content)+Overhead)
	copy(Content(column), content)
	c.Seal(column, p)
	return column
}

func sealAll(c *Cipher, content []byte) (columns []dpor.Column) {
	for last := false; !last; {
		n := min(len(content), int(c.Payload()))
		last = n == len(content)
		columns, content = append(columns, sealOne(c, content[:n], Place{uint64(len(columns)), last})), content[n:]
	}
	return columns
}

func openAll(o *Opener, columns []dpor.Column) (content []byte, err error) {
	for i, column := range columns {
		part, err := o.Open(bytes.Clone(column), Place{uint64(i), i == len(columns)-1})
		if err != nil {
			return nil, err
		}
		content = append(content, part...)
	}
	return content, nil
}

func plainAES(key, input []byte) []byte {
	out := make([]byte, aes.BlockSize)
	check.Must(aes.NewCipher(key)).Encrypt(out, input)
	return out
}

// plainGCM follows NIST SP 800-38D bit by bit, and shares only AES with the code under test.
func plainGCM(key, nonce, text, associated []byte) []byte {
	counter := func(i int) []byte { return plainAES(key, binary.BigEndian.AppendUint32(bytes.Clone(nonce), uint32(i))) }
	padded := func(b []byte) []byte { return slices.Concat(b, make([]byte, -len(b)&15)) }
	out := bytes.Clone(text)
	for i := range out {
		out[i] ^= counter(2 + i/16)[i%16]
	}
	lengths := binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(nil, 8*uint64(len(associated))), 8*uint64(len(out)))
	h, r, y := new(big.Int).SetBytes(plainAES(key, make([]byte, 16))), new(big.Int).Lsh(big.NewInt(0xe1), 120), new(big.Int)
	for chunk := range slices.Chunk(slices.Concat(padded(associated), padded(out), lengths), 16) {
		x, v := new(big.Int).Xor(y, new(big.Int).SetBytes(chunk)), new(big.Int).Set(h)
		y = new(big.Int)
		for bit := 127; bit >= 0; bit-- {
			if x.Bit(bit) == 1 {
				y.Xor(y, v)
			}
			low := v.Bit(0)
			v.Rsh(v, 1)
			if low == 1 {
				v.Xor(v, r)
			}
		}
	}
	return append(out, y.Xor(y, new(big.Int).SetBytes(counter(1))).FillBytes(make([]byte, 16))...)
}

func TestAColumnIsWhatTheSpecificationSays(t *testing.T) {
	seed := random(1, 96)
	for _, c := range []struct {
		kind   Kind
		block  dpor.BlockSize
		place  Place
		length int
		label  string
	}{
		{File, block, Place{0, true}, 0, "\x01\x01\x0c\x01\x00\x00\x00\x00\x00\x00\x00\x00"},
		{File, block, Place{258, false}, payload, "\x01\x01\x0c\x00\x00\x00\x00\x00\x00\x00\x01\x02"},
		{Folder, 1 << 20, Place{1 << 40, true}, 33, "\x01\x02\x14\x01\x00\x00\x01\x00\x00\x00\x00\x00"},
	} {
		content, label := random(2, c.length), []byte(c.label)
		nonce := plainAES(seed[64:], plainGCM(seed[32:64], label, nil, content))[:12]
		if got := sealOne(cipherOf(1, c.kind, c.block), content, c.place); !bytes.Equal(got, slices.Concat(nonce, plainGCM(seed[:32], nonce, content, label))) {
			t.Errorf("the column at %v differs", c.place)
		}
	}
}

func TestSizesAtEveryBoundary(t *testing.T) {
	for size := dpor.MinBlockSize; size <= dpor.MaxBlockSize; size *= 2 {
		c := cipherOf(1, File, size)
		p := int(c.Payload())
		data := random(3, 2*p+1)
		for _, length := range []int{0, 1, p - 1, p, p + 1, int(size), 2*p - 1, 2 * p, 2*p + 1} {
			columns := sealAll(c, data[:length])
			sealed := uint64(len(slices.Concat(columns...)))
			check.Equal(t, "sealed size", SealedSize(uint64(length), size), sealed)
			check.Equal(t, "content size", check.Must(ContentSize(sealed, size)), uint64(length))
			check.Equal(t, "columns", size.Columns(sealed), uint64(len(columns)))
			check.Equal(t, "the content is back", bytes.Equal(check.Must(openAll(c.Opener, columns)), data[:length]), true)
		}
	}
	for sealed := range uint64(3 * block) {
		_, err := ContentSize(sealed, block)
		rest := sealed % uint64(block)
		check.Equal(t, fmt.Sprint(sealed, " is possible"), err == nil, sealed == Overhead || rest > Overhead || rest == 0 && sealed > 0)
	}
}

func TestTamperedColumnsAreRefused(t *testing.T) {
	c, content := cipherOf(1, File, block), make([]byte, 3*payload) // alike, so that only the places differ
	all := sealAll(c, content)
	for name, columns := range map[string][]dpor.Column{
		"swapped":           {all[1], all[0], all[2]},
		"repeated":          {all[0], all[0], all[2]},
		"cut at the end":    all[:2],
		"cut at the start":  all[1:],
		"cut by a byte":     {all[0], all[1], all[2][:block-1]},
		"cut to nothing":    {nil},
		"extended":          {all[0], all[1], all[2], sealAll(c, make([]byte, 4*payload))[3]},
		"a byte longer":     {append(sealOne(c, []byte("x"), Place{0, true}), 0)},
		"too long":          {sealOne(c, content[:payload+1], Place{0, true})},
		"a short middle":    {sealOne(c, content[:9], Place{0, false}), all[1], all[2]},
		"an empty last":     {all[0], sealOne(c, nil, Place{1, true})},
		"another deal's":    sealAll(cipherOf(2, File, block), content),
		"another kind":      sealAll(cipherOf(1, Folder, block), content),
		"of a larger block": sealAll(cipherOf(1, File, 2*block), content[:9]),
	} {
		_, err := openAll(c.Opener, columns)
		check.Is(t, name, err, ErrOpen)
	}
	for i := range all[1] {
		flipped := bytes.Clone(all[1])
		flipped[i] ^= 1 << (i % 8)
		_, err := c.Open(flipped, Place{Index: 1})
		check.Is(t, fmt.Sprint("byte ", i), err, ErrOpen)
	}
}

func TestANonceRepeatsOnlyForTheSameBytesInTheSamePlace(t *testing.T) {
	c, nonces := cipherOf(1, File, block), map[string]bool{}
	for i := range payload {
		content := make([]byte, payload)
		content[i] = 1
		for _, column := range []dpor.Column{
			sealOne(c, content, Place{}), sealOne(c, content, Place{}), sealOne(c, content, Place{Last: true}),
			sealOne(c, content, Place{Index: 1}), sealOne(c, content[:i], Place{Last: true}),
		} {
			nonces[string(column[:nonceSize])] = true
		}
	}
	check.Equal(t, "nonces", len(nonces), 4*payload)
}

func TestAReadKeyAsText(t *testing.T) {
	key := cipherOf(1, Folder, dpor.MaxBlockSize).ReadKey()
	text := key.Text()
	check.Equal(t, "the key", check.Must(ParseReadKey(" "+strings.ToUpper(text)+"\r\n")), key)
	digits := strings.TrimPrefix(text, keyPrefix+"1-")
	bad := map[string]string{
		"": "not a read key", digits: "not a read key", keyPrefix + "01-" + digits: "not a read key",
		keyPrefix + "2-" + digits: "upgrade", text + "a": "mistyped", text[:30] + "\n" + text[30:]: "mistyped",
		ReadKey{"other", block, key.secret}.Text(): "upgrade", ReadKey{File, 2 << 20, key.secret}.Text(): "upgrade",
	}
	for i := len(text) - len(digits); i < len(text); i++ {
		bad[text[:i]], bad[text[:i]+map[bool]string{true: "b", false: "a"}[text[i] == 'a']+text[i+1:]] = "mistyped", "mistyped"
	}
	for text, want := range bad {
		_, err := ParseReadKey(text)
		check.Says(t, text, err, want)
		check.Equal(t, "the error has the key", strings.Contains(err.Error(), digits[4:12]), false)
	}
	_, err := ReadKey{Kind: File, BlockSize: block}.Opener()
	check.Says(t, "a key made by hand", err, "no secret")
}

func TestNothingPrintsASecret(t *testing.T) {
	// The first round keys of AES-256 are the key, in words of either byte order.
	seed := Seed(bytes.Repeat([]byte{0x77}, len(Seed{})))
	c := check.Must(New(seed, File, block))
	type unexported struct {
		key    ReadKey
		opener Opener
		cipher Cipher
		held   *Cipher
	}
	var out bytes.Buffer
	for _, value := range []any{seed, &seed, struct{ Seed Seed }{seed}, c.ReadKey(), new(c.ReadKey()), c, *c, c.Opener, *c.Opener, unexported{c.key, *c.Opener, *c, c}} {
		for _, verb := range "vsqxXdbocUeftT" {
			for _, flag := range []string{"", "+", "#"} {
				fmt.Fprintf(&out, "%"+flag+string(verb)+"\n", value)
			}
		}
		slog.New(slog.NewTextHandler(&out, nil)).Info("", "value", value)
		slog.New(slog.NewJSONHandler(&out, nil)).Info("", "value", value)
	}
	for _, form := range []string{"wwww", "w w w", "77777777", "119 119", "119,119", "0x77, 0x77", "2004318071", "d3d3d3d3", "1110111 1110111", "167 167", c.key.Text()[20:40]} {
		check.Equal(t, "the output has "+form, strings.Contains(out.String(), form), false)
	}
}

func FuzzParseReadKey(f *testing.F) {
	f.Add(cipherOf(1, File, block).ReadKey().Text())
	f.Add(keyPrefix + "2-")
	f.Fuzz(func(t *testing.T, text string) {
		if key, err := ParseReadKey(text); err == nil {
			check.Equal(t, "the text", key.Text(), strings.ToLower(strings.TrimSpace(text)))
			check.Must(key.Opener())
		}
	})
}

func FuzzOpen(f *testing.F) {
	c := cipherOf(1, File, block)
	f.Add([]byte(sealOne(c, []byte("content"), Place{3, true})), uint64(3), true)
	f.Add([]byte{}, uint64(0), false)
	f.Fuzz(func(t *testing.T, column []byte, index uint64, last bool) {
		if content, err := c.Open(bytes.Clone(column), Place{index, last}); err == nil {
			check.Equal(t, "it seals to the same", bytes.Equal(sealOne(c, content, Place{index, last}), column), true)
		}
	})
}

func FuzzContentSize(f *testing.F) {
	f.Add(uint64(Overhead), uint8(0))
	f.Add(uint64(math.MaxUint64), uint8(8))
	f.Fuzz(func(t *testing.T, sealed uint64, shift uint8) {
		size := block << (shift % 9)
		if content, err := ContentSize(sealed, size); err == nil {
			check.Equal(t, "the overhead", sealed-content, Overhead*size.Columns(sealed))
		}
	})
}
