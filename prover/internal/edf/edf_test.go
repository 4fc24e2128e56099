package edf

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

func TestAQueueGoesByEarliestDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l, now := NewQueue(1), time.Now()
		leave, _ := l.Enter(t.Context(), now, time.Hour)
		order := make(chan int, 5)
		impatient, giveUp := context.WithCancel(t.Context())
		for _, minutes := range []int{30, 10, 5, 40, 20} {
			ctx := map[bool]context.Context{true: impatient, false: t.Context()}[minutes == 5]
			go func() {
				if leave, err := l.Enter(ctx, now.Add(time.Duration(minutes)*time.Minute), time.Hour); err == nil {
					order <- minutes
					leave()
				}
			}()
		}
		synctest.Wait()
		giveUp()
		synctest.Wait()
		if len(order) > 0 {
			t.Fatal("a job ran while the queue was full")
		}
		leave()
		if got := []int{<-order, <-order, <-order, <-order}; !slices.Equal(got, []int{10, 20, 30, 40}) {
			t.Errorf("the jobs ran in the order %v", got)
		}
	})
}

func TestAStalledJobLosesItsPlaceOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l, start := NewQueue(1), time.Now()
		stalled, _ := l.Enter(t.Context(), start, time.Minute)
		leave, _ := l.Enter(t.Context(), start, time.Hour)
		stalled()
		leave()
		if waited := time.Since(start); waited != time.Minute || l.free != 1 {
			t.Errorf("the next job waited %s on the test's clock, and %d places are free", waited, l.free)
		}
	})
}
