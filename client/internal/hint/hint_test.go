package hint

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestEachFrontEndWordsTheRemediesAndNothingElse(t *testing.T) {
	inner := With(fmt.Errorf("cannot read FetchOptions.Path and 100%%s: %w", io.EOF), "add %s or %s", Salvage, FetchCAR)
	err := With(fmt.Errorf("two failed: %w (so far)", errors.Join(inner, New("none is left", "raise %s", SpendLimit))), "try %s", Replace)
	check.Equal(t, "for a Go program", err.Error(),
		"two failed: cannot read FetchOptions.Path and 100%s: EOF; add FetchOptions.Salvage or FetchOptions.CAR\nnone is left; raise spend_limit (so far); try MendOptions.Replace")
	check.Equal(t, "for another front end", Wording(strings.ToUpper).Explain(err),
		"two failed: cannot read FetchOptions.Path and 100%s: EOF; add FETCHOPTIONS.SALVAGE or FETCHOPTIONS.CAR\nnone is left; raise SPEND_LIMIT (so far); try MENDOPTIONS.REPLACE")
	check.Is(t, "its cause", err, io.EOF)
}
