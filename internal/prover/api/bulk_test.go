package api

import (
	"io"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestOnlyAFewLongRepliesGetLargeBuffers(t *testing.T) {
	var replies bulkReplies
	var releases []func()
	large := func(size uint64) bool {
		out, release := replies.buffer(io.Discard, dpor.MaxBlockSize, size)
		releases = append(releases, release)
		return out.Size() == bulkBuffer
	}
	for range 2 {
		check.Equal(t, "a short reply gets one", large(bulkFrom-1), false)
		for i := range 2 * maxBulk {
			check.Equal(t, "a long reply gets one", large(bulkFrom), i < maxBulk)
		}
		for _, release := range releases {
			release()
		}
		releases = nil
	}
}
