package units

import (
	"fmt"
	"math/big"
)

// Amount is a sum of the chain's native coin. It is immutable, and its zero
// value is no money.
type Amount struct{ wei *big.Int }

var amountUnits = map[string]int64{"wei": 1, "gwei": 1e9, "eth": 1e18, "ether": 1e18}

// Wei returns the amount of n wei; nil is none.
func Wei(n *big.Int) Amount {
	if n == nil {
		return Amount{}
	}
	return Amount{new(big.Int).Set(n)}
}

// Gwei returns the amount of n·10⁹ wei.
func Gwei(n uint64) Amount { return Amount{big.NewInt(1e9)}.Times(n) }

// Int returns the amount in wei.
func (a Amount) Int() *big.Int {
	if a.wei == nil {
		return new(big.Int)
	}
	return new(big.Int).Set(a.wei)
}

// Plus returns a + b.
func (a Amount) Plus(b Amount) Amount { return Amount{new(big.Int).Add(a.Int(), b.Int())} }

// Minus returns a - b, or nothing if b is more.
func (a Amount) Minus(b Amount) Amount {
	if a.Less(b) {
		return Amount{}
	}
	return Amount{new(big.Int).Sub(a.Int(), b.Int())}
}

// Times returns a·n.
func (a Amount) Times(n uint64) Amount {
	return Amount{new(big.Int).Mul(a.Int(), new(big.Int).SetUint64(n))}
}

// Over returns a/n, rounded up.
func (a Amount) Over(n uint64) Amount {
	sum := new(big.Int).Add(a.Int(), new(big.Int).SetUint64(n-1))
	return Amount{sum.Quo(sum, new(big.Int).SetUint64(n))}
}

// Less reports whether a < b.
func (a Amount) Less(b Amount) bool { return a.Int().Cmp(b.Int()) < 0 }

// IsZero reports whether the amount is no money.
func (a Amount) IsZero() bool { return a.wei == nil || a.wei.Sign() == 0 }

// Max returns the larger of a and b.
func (a Amount) Max(b Amount) Amount {
	if a.Less(b) {
		return b
	}
	return a
}

// Min returns the smaller of a and b.
func (a Amount) Min(b Amount) Amount {
	if a.Less(b) {
		return a
	}
	return b
}

// Float returns the amount in wei, rounded, for metrics.
func (a Amount) Float() float64 {
	f, _ := a.Int().Float64()
	return f
}

// UnmarshalText reads forms such as "0.5 ETH", 20gwei and 0.
func (a *Amount) UnmarshalText(text []byte) error {
	n, err := scale(string(text), amountUnits)
	switch {
	case err != nil:
		return fmt.Errorf("%q is not an amount: %w; write it like \"0.5 ETH\", \"20 gwei\" or \"100 wei\"", text, err)
	case !n.IsInt():
		return fmt.Errorf("the amount %q is not a whole number of wei; use fewer decimals", text)
	case n.Num().BitLen() > 256:
		return fmt.Errorf("the amount %q is more than a chain can hold", text)
	}
	a.wei = n.Num()
	return nil
}

// MarshalText writes the amount exactly, with a unit.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.format(18)), nil }

// String rounds the amount for display.
func (a Amount) String() string { return a.format(7) }

func (a Amount) format(decimals int) string {
	switch wei := a.Int(); {
	case wei.Sign() == 0 || wei.Cmp(big.NewInt(1e13)) >= 0:
		return decimal(wei, big.NewInt(1e18), decimals) + " ETH"
	case wei.Cmp(big.NewInt(1e6)) >= 0:
		return decimal(wei, big.NewInt(1e9), decimals/2) + " gwei"
	default:
		return wei.String() + " wei"
	}
}

// MarshalJSON writes the wei as a decimal string, which no JSON reader rounds.
func (a Amount) MarshalJSON() ([]byte, error) { return fmt.Appendf(nil, `"%s"`, a.Int()), nil }

// UnmarshalJSON reads what MarshalJSON writes.
func (a *Amount) UnmarshalJSON(data []byte) error {
	const longest = len(`""`) + 78 // the digits of 2²⁵⁶
	if len(data) > 2 && len(data) <= longest && data[0] == '"' {
		if wei, ok := new(big.Int).SetString(string(data[1:len(data)-1]), 10); ok && wei.Sign() >= 0 && wei.BitLen() <= 256 {
			a.wei = wei
			return nil
		}
	}
	return fmt.Errorf("%.80s is not a decimal string of wei", data)
}
