package encryption

import (
	"context"
	"crypto/hkdf"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"flag"
	"os"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const vectorsFile = "../../../docs/encryption-vectors.json"

var update = flag.Bool("update", false, "rewrite "+vectorsFile)

type vector struct {
	WalletKey   string         `json:"wallet_key"`
	DealHash    string         `json:"deal_hash"`
	Seed        string         `json:"seed"`
	Kind        Kind           `json:"kind"`
	BlockSize   uint32         `json:"block_size"`
	ReadKey     string         `json:"read_key"`
	ContentSize int            `json:"content_size"`
	SealedSize  uint64         `json:"sealed_size"`
	Columns     []columnVector `json:"columns"`
	CID         string         `json:"cid"`
}

type columnVector struct {
	Label  string `json:"label"`
	Nonce  string `json:"nonce"`
	Tag    string `json:"tag"`
	SHA256 string `json:"sha256"`
	Bytes  string `json:"bytes,omitempty"`
}

func newVector(ctx context.Context, deal byte, kind Kind, size dpor.BlockSize, length int) vector {
	key, hash, content := random(0, 32), random(deal, 32), make([]byte, length)
	for i := range content {
		content[i] = byte(i % 251)
	}
	seed := check.Must(hkdf.Key(sha256.New, key, hash, "vespo-oracle data key 1", len(Seed{})))
	c, text := check.Must(New(Seed(seed), kind, size)), hex.EncodeToString
	v := vector{
		WalletKey: text(key), DealHash: text(hash), Seed: text(seed), Kind: kind, BlockSize: uint32(size),
		ReadKey: c.ReadKey().Text(), ContentSize: length, SealedSize: SealedSize(uint64(length), size),
	}
	var leaves []unixfs.Leaf
	columns := sealAll(c, content)
	for i, column := range columns {
		sum := sha256.Sum256(column)
		entry := columnVector{text(c.label(Place{uint64(i), i == len(columns)-1})), text(column[:nonceSize]), text(column[len(column)-tagSize:]), text(sum[:]), ""}
		if len(column) <= 64 {
			entry.Bytes = text(column)
		}
		v.Columns, leaves = append(v.Columns, entry), append(leaves, unixfs.Leaf{Index: uint64(i), Digest: sum})
	}
	v.CID = check.Must(unixfs.Update(ctx, nil, unixfs.File{BlockSize: uint32(size)}, v.SealedSize, leaves, nil)).String()
	return v
}

func TestThePublishedVectors(t *testing.T) {
	ctx := t.Context()
	want := append(check.Must(json.MarshalIndent([]vector{
		newVector(ctx, 1, File, block, 0), newVector(ctx, 1, File, block, 17), newVector(ctx, 1, File, block, payload),
		newVector(ctx, 1, File, block, payload+1), newVector(ctx, 2, Folder, block, 2*payload+20), newVector(ctx, 3, File, 256<<10, 300_000),
	}, "", "  ")), '\n')
	if *update {
		check.OK(os.WriteFile(vectorsFile, want, 0o600))
	}
	check.Equal(t, vectorsFile, string(check.Must(os.ReadFile(vectorsFile))), string(want))
}
