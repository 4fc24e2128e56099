package directio

import (
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

func TestSpareProcessorsOutlastTheLastReaderByAWhile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var used []int
		o := &overlap{linger: time.Second, use: func(n int) int { used = append(used, n); return 0 }}
		after := func(wait time.Duration, want ...int) {
			t.Helper()
			time.Sleep(wait)
			synctest.Wait()
			o.mu.Lock()
			defer o.mu.Unlock()
			if !slices.Equal(used, want) {
				t.Fatalf("GOMAXPROCS was set to %v, and not %v", used, want)
			}
		}
		o.begin()()
		after(time.Hour)

		o.wanted = true
		first, second := o.begin(), o.begin()
		first()
		first()
		after(time.Hour, 4)
		second()
		after(time.Second/2, 4)
		o.begin()()
		after(time.Second*3/4, 4)
		after(time.Second/2, 4, 1)
	})
}
