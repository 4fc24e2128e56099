package bindings_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The ABI does not name an enum's members, so the Go constants are compared with the
// Solidity source.
func TestConstantsFollowTheEnums(t *testing.T) {
	words := func(file, block string) []string {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		match := regexp.MustCompile(block).FindSubmatch(source)
		if match == nil {
			t.Fatalf("%s has nothing like %s", file, block)
		}
		return strings.Fields(strings.ReplaceAll(string(match[1]), ",", ""))
	}
	for enum, prefix := range map[string]string{
		"DealStatus": "Deal", "EndReason": "End", "RequestStatus": "Request", "VerdictReason": "Reason",
	} {
		members := words("../contracts/src/Types.sol", `enum `+enum+` \{\s+None,([^}]+)\}`)
		for i := range members {
			members[i] = prefix + members[i]
		}
		if constants := words("constants.go", prefix+`None uint8 = iota([^)]+)\)`); !slices.Equal(constants, members) {
			t.Errorf("%s has %v, but Go has %v", enum, members, constants)
		}
	}
}
