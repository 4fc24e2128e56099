package units

import (
	"fmt"
	"math/big"
	"strconv"
)

// Size is a number of bytes.
type Size uint64

// Binary multiples of a byte.
const (
	KiB Size = 1 << (10 * (iota + 1))
	MiB
	GiB
	TiB
	PiB
)

var sizeUnits = map[string]int64{
	"": 1, "b": 1, "byte": 1, "bytes": 1,
	"kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12, "pb": 1e15,
	"kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30, "tib": 1 << 40, "pib": 1 << 50,
	"k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "t": 1 << 40, "p": 1 << 50,
}

var sizeNames = []struct {
	size Size
	name string
}{{PiB, "PiB"}, {TiB, "TiB"}, {GiB, "GiB"}, {MiB, "MiB"}, {KiB, "KiB"}}

// UnmarshalText reads forms such as 4096, 256KiB, 1.5G and "1 gb".
func (s *Size) UnmarshalText(text []byte) error {
	n, err := scale(string(text), sizeUnits)
	if err != nil {
		return fmt.Errorf("%q is not a size: %w; write it like 4096, 256KiB or 1GB", text, err)
	}
	whole := new(big.Int).Quo(n.Num(), n.Denom())
	if !whole.IsInt64() {
		return fmt.Errorf("the size %q is too large; it must be below 8192PiB", text)
	}
	if !n.IsInt() && whole.Int64() < 1000 {
		return fmt.Errorf("the size %q is not a whole number of bytes; add a unit, as in 1.5MiB", text)
	}
	*s = Size(whole.Uint64())
	return nil
}

// MarshalText writes the size exactly.
func (s Size) MarshalText() ([]byte, error) {
	for _, unit := range sizeNames {
		if s > 0 && s%unit.size == 0 {
			return fmt.Appendf(nil, "%d%s", uint64(s/unit.size), unit.name), nil
		}
	}
	return strconv.AppendUint(nil, uint64(s), 10), nil
}

// String rounds the size for display.
func (s Size) String() string {
	for _, unit := range sizeNames {
		if s >= unit.size {
			return decimal(new(big.Int).SetUint64(uint64(s)), big.NewInt(int64(unit.size)), 1) + " " + unit.name
		}
	}
	return fmt.Sprintf("%d B", uint64(s))
}
