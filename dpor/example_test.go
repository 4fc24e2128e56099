package dpor_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/vespo-oracle/oracle/dpor"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func Example() {
	ctx := context.Background()
	const b = dpor.MinBlockSize
	data := bytes.Repeat([]byte("all of it "), 1000)

	// The owner keeps its secrets. The prover gets the data and the patch.
	var patch bytes.Buffer
	owner, _, err := dpor.Init(ctx, b, bytes.NewReader(data), &patch)
	check(err)
	var keys dpor.MemoryKeys
	check(keys.Apply(ctx, owner.Columns(), &patch))

	audit := func() (dpor.Transcript, error) {
		r, err := owner.Challenge()
		check(err)
		prover := dpor.Prover{BlockSize: b, Header: keys.Header(), Keys: &keys, Data: b.Source(bytes.NewReader(data))}
		answer, err := prover.Prove(ctx, r)
		check(err)
		return dpor.Transcript{Point: r, Vector: answer.Vector}, owner.Verify(r, answer)
	}

	// A write to the first column.
	before := bytes.Clone(data[:b])
	copy(data, "ALL")
	edit := owner.Edit()
	edit.Replace(0, before, data[:b])
	owner, err = edit.Finish(ctx, owner.Columns(), &patch)
	check(err)
	check(keys.Apply(ctx, owner.Columns(), &patch))
	passed, err := audit()
	fmt.Println("after the write:", err)

	// The prover loses that column, and the passed audit brings it back.
	clear(data[:b])
	_, err = audit()
	fmt.Println("after the loss:", err)
	columns, err := dpor.Recover(ctx, b, owner.Columns(), []uint64{0}, []dpor.Transcript{passed}, b.Source(bytes.NewReader(data)))
	check(err)
	fmt.Printf("recovered: %s\n", columns[0][:9])
	// Output:
	// after the write: <nil>
	// after the loss: the answer does not match the data
	// recovered: ALL of it
}

func ExampleMatrixAuditor() {
	ctx := context.Background()
	const b = dpor.MinBlockSize
	auditor, err := dpor.NewMatrixAuditor(ctx, b, strings.NewReader("kept"))
	check(err)
	for _, held := range []string{"kept", "lost"} {
		r, err := auditor.Challenge()
		check(err)
		y, err := dpor.ProveMatrix(ctx, b, auditor.Columns(), b.Source(strings.NewReader(held)), r)
		check(err)
		fmt.Println(auditor.Verify(r, y))
	}
	// Output:
	// <nil>
	// the answer does not match the data
}
