package legacy

import (
	"bytes"
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func TestDemandsOnAFolderOfSmallFilesFallOnData(t *testing.T) {
	files := fstest.MapFS{}
	for i := range 40 {
		files[fmt.Sprint(i)] = &fstest.MapFile{Data: bytes.Repeat([]byte{byte(i + 1)}, 100+i)}
	}
	ownertest.Run(t, "without the manifest", func(w *ownertest.World) {
		folder := check.Must(content.Host{Scratch: w.Home}.ImportFolder(w.T.Context(), files, content.Reading{}))
		defer folder.Close()
		manifest := check.Must(dag.BuildManifest(w.T.Context(), folder.Source, folder.Root, nil))
		for _, size := range []dpor.BlockSize{dpor.MinBlockSize, dpor.DefaultBlockSize} {
			v := deal.Version{Layout: deal.DAG, Size: manifest.Size(), Columns: manifest.Columns(uint32(size))}
			w.State.Terms.BlockSize = size
			padding := DataPieces(w.T.Context(), w.View(), v, shard.Spans{{End: v.Columns}})
			for column := range manifest.List(uint32(size)) {
				check.Equal(w.T, "the pieces to draw from", padding(column.Index), 1)
			}
		}
	})
	check.Equal(t, "the pieces to draw from in full columns", meanColumn(8192, 8192), 8)
}
