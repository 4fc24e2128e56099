// Package units reads sizes, durations, amounts, addresses, URLs and paths as
// people type them, and prints them as people read them.
package units

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

var (
	quantity  = regexp.MustCompile(`^([0-9][0-9_]*(?:\.[0-9]+)?|\.[0-9]+)[\s\p{Zs}]*(\pL*)$`)
	errComma  = errors.New("a comma could separate thousands or decimals; leave it out, or use a point")
	errNoUnit = errors.New("it has no unit")
)

// scale reads a number and its unit, exactly. The table gives the worth of each
// unit by its lower-case name.
func scale(text string, table map[string]int64) (*big.Rat, error) {
	text = strings.TrimSpace(text)
	parts := quantity.FindStringSubmatch(text)
	switch {
	case strings.Contains(text, ","):
		return nil, errComma
	case strings.HasPrefix(text, "-"):
		return nil, errors.New("it is negative")
	case parts == nil:
		return nil, errors.New("it is not a number followed by a unit")
	}
	number, _ := new(big.Rat).SetString(strings.ReplaceAll(parts[1], "_", ""))
	worth, ok := table[strings.ToLower(parts[2])]
	switch {
	case ok:
		return number.Mul(number, big.NewRat(worth, 1)), nil
	case parts[2] != "":
		return nil, fmt.Errorf("%q is not a known unit", parts[2])
	case number.Sign() != 0:
		return nil, errNoUnit
	}
	return number, nil
}

// decimal prints num/den with at most the given decimals and no trailing zeros.
func decimal(num, den *big.Int, decimals int) string {
	text := new(big.Rat).SetFrac(num, den).FloatString(decimals)
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// Count prints a number with its noun, as in "1 block" and "2 blocks".
func Count[N int | uint32 | uint64](n N, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
