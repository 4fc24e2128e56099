package main

import (
	"regexp"
	"strings"

	"github.com/vespo-oracle/oracle/client"
)

// inFlags words the client's advice for this program's users. A control's flag has the name of its field or its setting, but for a few.
var inFlags client.Wording = func(control string) string {
	if flag, ok := otherFlags[control]; ok {
		return flag
	}
	name := control[strings.IndexByte(control, '.')+1:]
	return "--" + strings.ToLower(wordBreak.ReplaceAllString(name, "$1-$2"))
}

var (
	wordBreak  = regexp.MustCompile(`([a-z])(?:_|([A-Z]))`)
	otherFlags = map[string]string{
		"Deal.AllowingEmpty":    "--allow-empty",
		"DecryptOptions.Output": "--output PATH",
		"DecryptOptions.Writer": "--output -",
		"MendOptions.Provers":   "--prover",
		"StoreOptions.Provers":  "--prover",
		"prover_url":            "--prover URL",
	}
)

// worded is an error of the client's, whose advice names flags.
type worded struct{ error }

func (e worded) Error() string { return inFlags.Explain(e.error) }
func (e worded) Unwrap() error { return e.error }
