package api

import (
	"bytes"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestOnlyAFewLongRepliesAreHeldBack(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var replies bulkReplies
		for range 2 {
			var sent bytes.Buffer
			var ends []func()
			for i := range 2 * maxBulk {
				out, end := replies.buffer(&sent, bulkFrom-1+uint64(min(i, 1)))
				ends = append(ends, end)
				before := sent.Len()
				check.Must(out.Write([]byte{1}))
				check.Equal(t, "the byte is held back", sent.Len() == before, i >= 1 && i <= maxBulk)
			}
			for _, end := range ends {
				end()
			}
			check.Equal(t, "bytes sent in the end", sent.Len(), 2*maxBulk)
		}
	})
}

func TestWhatASlowStoreGivesIsNotHeldBack(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var sent bytes.Buffer
		out, end := new(bulkReplies).buffer(&sent, bulkFrom)
		defer end()
		for i := range 3 {
			time.Sleep(bulkDelay)
			check.Must(out.Write([]byte{1}))
			check.Must(out.Write([]byte{2}))
			check.Equal(t, "bytes sent", sent.Len(), 2*i+1)
		}
	})
}
