package hostfs_test

import (
	"os"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

func TestAFileSettlesATickAfterItsChange(t *testing.T) {
	dir := t.TempDir()
	now := check.Must(os.Stat(dir)).ModTime()
	if now.Nanosecond() == 0 {
		t.Skip("this file system's times are whole seconds")
	}
	info := check.Must(os.Stat(dir))
	for after, want := range map[time.Duration]bool{-time.Hour: false, 0: false, 20 * time.Millisecond: false, 30 * time.Millisecond: true} {
		check.Equal(t, "settled after "+after.String(), hostfs.Settled(info, now.Add(after)), want)
	}
	whole := now.Add(time.Hour).Truncate(time.Second)
	check.OK(os.Chtimes(dir, whole, whole))
	info = check.Must(os.Stat(dir))
	for after, want := range map[time.Duration]bool{-time.Minute: true, 2 * time.Second: false, 3 * time.Second: true} {
		check.Equal(t, "settled "+after.String()+" after a whole second", hostfs.Settled(info, whole.Add(after)), want)
	}
}
