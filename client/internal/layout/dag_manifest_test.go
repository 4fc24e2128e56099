package layout

import (
	"bytes"
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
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
		folder := check.Must(Importer{Home: w.Home}.Folder(w.T.Context(), files, Reading{}))
		defer folder.Close()
		manifest := check.Must(dag.BuildManifest(w.T.Context(), folder.source, folder.source.Root, nil))
		for _, size := range []dpor.BlockSize{dpor.MinBlockSize, dpor.DefaultBlockSize} {
			v := deal.Version{Size: manifest.Size(), Columns: manifest.Columns(uint32(size))}
			padding := fixedDAG{stored{s: w.View(), version: v, body: body{block: size}}}.Padding(w.T.Context(), transfer.Spans{{End: v.Columns}})
			for column := range manifest.List(uint32(size)) {
				check.Equal(w.T, "the pieces to draw from", padding.DataPieces(column.Index), 1)
			}
		}
	})
	check.Equal(t, "the pieces to draw from in full columns", meanColumn{8192, 8192}.DataPieces(0), 8)
}
