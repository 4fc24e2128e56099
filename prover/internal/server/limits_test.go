package server

import (
	"bytes"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

const (
	idle = time.Minute
	part = 120 << 10 // at 2 KiB a second
)

// slowClient takes part bytes for each deadline, until it has had enough.
type slowClient struct {
	*httptest.ResponseRecorder
	allowed, enough int
}

func (c *slowClient) SetWriteDeadline(time.Time) error {
	c.allowed = min(part, c.enough-c.Body.Len())
	return nil
}

func (c *slowClient) Write(p []byte) (int, error) {
	n, _ := c.Body.Write(p[:min(len(p), c.allowed)])
	c.allowed -= n
	if n < len(p) {
		return n, os.ErrDeadlineExceeded
	}
	return n, nil
}

func TestEachPartOfALongWriteHasItsOwnDeadline(t *testing.T) {
	const enough = 3*part + 5
	for _, size := range []int{0, 1, part, part + 1, enough, enough + 1} {
		data, client := make([]byte, size), &slowClient{ResponseRecorder: httptest.NewRecorder(), enough: enough}
		check.Must(rand.NewChaCha8([32]byte{}).Read(data))
		n, err := progressWriter{client, http.NewResponseController(client), idle}.Write(data)
		if n != min(size, enough) || (err != nil) != (size > enough) || !bytes.Equal(client.Body.Bytes(), data[:n]) {
			t.Errorf("a write of %d bytes gave %d and %v, and the client has %d", size, n, err, client.Body.Len())
		}
	}
}
