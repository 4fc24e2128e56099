package remote

import (
	"context"
	"io"
	"net"
	"sync"
	"time"
)

const (
	shortWrite = 32 << 10 // what package http makes of a body
	longWrite  = 256 << 10
	// A link is quick if it has taken a body of two long writes or more within quickBody.
	quickBody = time.Second / 4
)

var writeBuffers = sync.Pool{New: func() any { return new([longWrite]byte) }}

type dialFunc = func(ctx context.Context, network, address string) (net.Conn, error)

func withLongWrites(dial dialFunc) dialFunc {
	return func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := dial(ctx, network, address)
		if err != nil {
			return nil, err
		}
		return &bodyConn{Conn: conn}, nil
	}
}

// A bodyConn sends bodies in fewer system calls once its link has proved quick. On a slow one, a long write would look like a stall.
type bodyConn struct {
	net.Conn
	quick bool
}

// ReadFrom is what an [http.Transport] gives a body to, unless it uses TLS.
func (c *bodyConn) ReadFrom(body io.Reader) (int64, error) {
	buffer := writeBuffers.Get().(*[longWrite]byte)
	defer writeBuffers.Put(buffer)
	size, start := shortWrite, time.Now()
	if c.quick {
		size = longWrite
	}
	n, err := io.CopyBuffer(struct{ io.Writer }{c.Conn}, body, buffer[:size])
	c.quick = n >= 2*longWrite && time.Since(start) < quickBody
	return n, err
}
