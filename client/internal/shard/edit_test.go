package shard

import (
	"bytes"
	"io"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestAWriteLeadsToTheTagsOfAFreshUpload(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		w.MakeProven()
		ctx, s := w.T.Context(), w.View()
		send := func(e *edit) (public.Commitment, *wire.Reader) {
			var stream bytes.Buffer
			frames := wire.NewWriter(&stream)
			commitment := check.Must(e.sendTags(ctx, s, frames))
			check.OK(frames.Commit(wire.Commit{}))
			check.OK(frames.Flush())
			return *commitment, check.Must(wire.NewReader(&stream))
		}
		upload := func(columns ...dpor.Column) (public.Commitment, []byte) {
			e := check.Must(freshEdit(s, check.Must(s.Secrets(ctx, w.Commit.Version.Version))))
			for index, column := range columns {
				e.replace(uint64(index), nil, column)
			}
			commitment, frames := send(e)
			check.Is(w.T, "the powers", check.Must(frames.Powers(ownertest.BlockSize)).Check(ctx, *e.proofKey(), ownertest.BlockSize), nil)
			return commitment, check.Must(io.ReadAll(frames.Tags()))
		}
		const tagSize = len(public.Tag{})
		var tags []byte
		w.Commitment, tags = upload(nil, dpor.Column("old"), dpor.Column("cut off"))
		check.Equal(w.T, "tags, that of a column of zeros included", len(tags), 3*tagSize)

		w.Commit = w.Signed(11)
		write := check.Must(editOf(ctx, s, check.Must(s.ProversVersion(ctx)).Version))
		write.replace(1, dpor.Column("old"), dpor.Column("new"))
		write.drop(2, dpor.Column("cut off"))
		got, frames := send(write)
		want, tags := upload(nil, dpor.Column("new"))
		check.Equal(w.T, "the commitment", got, want)
		check.Equal(w.T, "what the write sends: one tag, and no powers", string(check.Must(io.ReadAll(frames.Tags()))), string(tags[tagSize:]))
	})
}
