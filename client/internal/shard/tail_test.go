package shard

import (
	"bytes"
	"io"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func encodeTail(l label, frames []byte) []byte {
	var file bytes.Buffer
	check.OK(writeTail(&file, func(out io.Writer) (label, error) {
		_, err := out.Write(frames)
		return l, err
	}))
	return file.Bytes()
}

func TestOnlyAWholeTailIsUsed(t *testing.T) {
	want := label{1, 2, 3, 4}
	file := encodeTail(want, []byte("frames"))
	check.Equal(t, "the label", check.Must(parseTail(bytes.NewReader(file), int64(len(file)))).label, want)
	for at := range file {
		damaged := bytes.Clone(file)
		damaged[at]++
		for what, bad := range map[string][]byte{"a tail that is cut": file[:at], "a damaged one": damaged} {
			_, err := parseTail(bytes.NewReader(bad), int64(len(bad)))
			check.Is(t, what, err, errNoTail)
		}
	}
}

func FuzzParseTail(f *testing.F) {
	f.Add(encodeTail(label{1, 2, 3, 4}, []byte("frames")))
	f.Fuzz(func(t *testing.T, file []byte) {
		got, err := parseTail(bytes.NewReader(file), int64(len(file)))
		if err == nil && !bytes.Equal(encodeTail(got.label, check.Must(io.ReadAll(got.frames))), file) {
			t.Errorf("%x is taken, and is not what its content encodes to", file)
		}
	})
}
