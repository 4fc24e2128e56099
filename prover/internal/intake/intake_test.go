package intake

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/cespare/xxhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// rig is one stream of two full parts and a short one, whose job keeps what it reads.
type rig struct {
	*Streams
	t         *testing.T
	stream    *Stream
	data, got []byte
	thinking  time.Duration
}

func run(t *testing.T, test func(*rig)) {
	synctest.Test(t, func(t *testing.T) {
		r := &rig{Streams: &Streams{Grace: time.Minute}, t: t, data: bytes.Repeat([]byte("1234567"), (2*wire.PartSize+100)/7)}
		r.stream = r.Start(t.Context(), new(sync.WaitGroup), common.Hash{1}, 7, Job{BlockSize: dpor.MaxBlockSize, Run: func(ctx context.Context, s *Stream) (_ wire.Outcome, err error) {
			if r.got, err = io.ReadAll(s.Reader(ctx)); err == nil {
				time.Sleep(r.thinking)
			}
			return wire.Outcome{Commit: new(wire.Commit)}, err
		}})
		test(r)
	})
}

func (r *rig) part(index int) (wire.Part, io.Reader) {
	end := min(len(r.data), (index+1)*wire.PartSize)
	return wire.Part{Stream: 7, Index: uint64(index), Sum: wire.Checksum(xxhash.Sum64(r.data[:end]))}, bytes.NewReader(r.data[index*wire.PartSize : end])
}

func (r *rig) put(index int) wire.Progress {
	part, body := r.part(index)
	return check.Must(r.stream.Put(r.t.Context(), part, body))
}

func TestPartsAreJoinedOnceAndInOrder(t *testing.T) {
	run(t, func(r *rig) {
		check.Equal(r.t, "parts after one out of turn", r.put(1).Parts, 0)
		go r.put(1)
		synctest.Wait()
		r.put(0)
		r.put(0)
		check.Equal(r.t, "whether there is an outcome", r.put(2).Commit != nil, true)
		check.Equal(r.t, "whether it is repeated", r.put(2).Commit != nil, true)
		check.Equal(r.t, "whether the job read the stream", bytes.Equal(r.got, r.data), true)
	})
}

func TestABadPartIsNotTaken(t *testing.T) {
	run(t, func(r *rig) {
		ctx := r.t.Context()
		r.put(0)
		part, body := r.part(1)
		_, err := r.stream.Put(ctx, part, io.MultiReader(io.LimitReader(body, 9), iotest.ErrReader(io.ErrUnexpectedEOF)))
		check.Is(r.t, "a part that is cut", err, io.ErrUnexpectedEOF)
		_, err = r.stream.Put(ctx, part, bytes.NewReader(r.data))
		check.Is(r.t, "a part that is too long", err, wire.ErrMalformed)
		r.data[0]++
		check.Equal(r.t, "a part that follows other bytes", r.put(1), None())
		check.Equal(r.t, "parts held", r.stream.Held().Parts, 1)
		r.data[0]--
		r.put(1)
		r.put(2)
		r.data[len(r.data)-1]++
		check.Equal(r.t, "another last part", r.put(2), None())
	})
}

func TestNoRequestWaitsLongForTheOutcome(t *testing.T) {
	run(t, func(r *rig) {
		r.thinking = 2 * Keep
		r.put(0)
		r.put(1)
		start := time.Now()
		progress := r.put(2)
		check.Equal(r.t, "the wait", time.Since(start), wire.Hold)
		check.Equal(r.t, "whether it is still at work", progress.Ended && progress.Commit == nil, true)
		time.Sleep(r.thinking)
		check.Equal(r.t, "whether it counts as stalled", r.DropStalled(), false)
		last, _ := r.part(2)
		check.Equal(r.t, "whether asking gives the outcome", check.Must(r.stream.Put(r.t.Context(), last, new(bytes.Buffer))).Commit != nil, true)
	})
}

func TestAStalledStreamGivesUpItsPlace(t *testing.T) {
	run(t, func(r *rig) {
		time.Sleep(r.Grace - time.Second)
		r.put(0)
		time.Sleep(r.Grace - time.Second)
		check.Equal(r.t, "whether one that moves is dropped", r.DropStalled(), false)
		r.put(0) // which is no progress
		time.Sleep(2 * time.Second)
		check.Equal(r.t, "whether one that has stalled is", r.DropStalled(), true)
		check.Equal(r.t, "the reply to its next part", r.put(1), None())
	})
	run(t, func(r *rig) {
		r.put(0)
		time.Sleep(Keep)
		check.Equal(r.t, "parts held while nobody needs the place", r.stream.Held().Parts, 1)
		time.Sleep(2 * r.Grace)
		check.Equal(r.t, "what is held after that", r.stream.Held(), None())
		time.Sleep(wire.RequestLife)
		check.Equal(r.t, "what is remembered", r.Find(common.Hash{1}), nil)
	})
}

func TestOnlyTheLastGoodCredentialGoesUnchecked(t *testing.T) {
	run(t, func(r *rig) {
		credential := func(signature string, life time.Duration) wire.Credential {
			req := httptest.NewRequestWithContext(r.t.Context(), http.MethodPut, "/parts", nil)
			req.Header.Set("Authorization", fmt.Sprintf("Vespo %d 0x%s", time.Now().Add(life).Unix(), strings.Repeat(signature, 65)))
			return check.Must(wire.ReadCredential(req))
		}
		forged := errors.New("forged")
		good, bad := func() error { return nil }, func() error { return forged }
		check.Is(r.t, "none yet", r.stream.Admit(wire.Credential{}, bad), forged)
		check.OK(r.stream.Admit(credential("01", time.Minute), good))
		for range 2 {
			check.Is(r.t, "another signature", r.stream.Admit(credential("02", time.Minute), bad), forged)
			check.Is(r.t, "another expiry", r.stream.Admit(credential("01", 2*time.Minute), bad), forged)
		}
		check.OK(r.stream.Admit(credential("01", time.Minute), bad))
		r.Drop(common.Hash{1})
	})
}
