package cluster

import (
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestABadURLsPasswordIsNotShown(t *testing.T) {
	_, err := Access{URL: "nats://user:hunter2@127.0.0.1:port"}.connect(func(error) {})
	check.Says(t, "connecting", err, "nats://HOST:PORT")
	check.Equal(t, "whether it shows the password", strings.Contains(err.Error(), "hunter2"), false)
}
