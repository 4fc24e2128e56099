package remote

import (
	"bytes"
	"io"
	"net"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

type pacedLink struct {
	net.Conn
	perByte time.Duration
	longest int
}

func (l *pacedLink) Write(p []byte) (int, error) {
	l.longest = max(l.longest, len(p))
	time.Sleep(time.Duration(len(p)) * l.perByte)
	return len(p), nil
}

func TestWritesAreLongOnlyAfterAQuickBody(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		link := new(pacedLink)
		conn := &bodyConn{Conn: link}
		for _, step := range []struct {
			size    int
			perByte time.Duration
			longest int
		}{
			{longWrite, 0, shortWrite}, // the system's buffer can take so little at once on any link
			{wire.PartSize, time.Microsecond, shortWrite},
			{wire.PartSize, 8, shortWrite},
			{wire.PartSize, time.Microsecond, longWrite},
			{wire.PartSize, 8, shortWrite},
		} {
			link.perByte, link.longest = step.perByte, 0
			body := struct{ io.Reader }{bytes.NewReader(make([]byte, step.size))}
			check.Equal(t, "bytes sent", check.Must(conn.ReadFrom(body)), int64(step.size))
			check.Equal(t, "the longest write", link.longest, step.longest)
		}
	})
}
