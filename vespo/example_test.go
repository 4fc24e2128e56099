package vespo_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/vespo"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func Example() {
	ctx := context.Background()

	// P = 1 + 2X + 3X². The patch, the opening and the certificate are bytes, and
	// are all that passes between the two sides.
	coefficients := []vespo.Scalar{fr.NewElement(1), fr.NewElement(2), fr.NewElement(3)}
	client, patch, err := vespo.Setup(ctx, coefficients, vespo.DefaultModulusBits)
	check(err)
	var server vespo.Server
	check(server.Apply(ctx, patch))

	r := fr.NewElement(10)
	before, err := server.Eval(ctx, r)
	check(err)
	z, err := client.Verify(r, before)
	check(err)
	fmt.Println("P(10) =", &z)

	// P = 1 + 7X + 3X²
	opening, err := server.Read(1)
	check(err)
	patch, err = client.Update(ctx, 1, fr.NewElement(7), opening)
	check(err)
	check(server.Apply(ctx, patch))

	after, err := server.Eval(ctx, r)
	check(err)
	z, err = client.Verify(r, after)
	check(err)
	fmt.Println("P(10) =", &z)

	// An answer from the older state is rejected, and that ends the client.
	_, err = client.Verify(r, before)
	fmt.Println(errors.Is(err, vespo.ErrCertificate), client.Retired())
	// Output:
	// P(10) = 321
	// P(10) = 371
	// true true
}

// The δ-variant changes the degree too, and evaluates in parts.
func ExampleSecrets() {
	ctx := context.Background()
	secrets, err := vespo.NewSecrets(ctx, vespo.DefaultModulusBits)
	check(err)

	// P = 4, and then P = 5 + 6X.
	var keys vespo.MemoryKeys
	for _, deltas := range [][]vespo.Delta{
		{{Index: 0, Value: fr.NewElement(4)}},
		{{Index: 0, Value: fr.NewElement(1)}, {Index: 1, Value: fr.NewElement(6)}},
	} {
		var patch bytes.Buffer
		secrets, err = secrets.Patch(ctx, deltas, secrets.Len()+1, &patch)
		check(err)
		check(keys.Apply(ctx, secrets.Len(), &patch))
	}

	r := fr.NewElement(10)
	evaluator := vespo.Evaluator{Header: keys.Header(), Keys: &keys}
	combiner := vespo.NewCombiner(keys.Header(), r)
	for _, part := range []vespo.Range{{First: 0, End: 1}, {First: 1, End: 2}} {
		share, err := evaluator.EvalRange(ctx, r, part)
		check(err)
		check(combiner.Add(share))
	}
	certificate, err := combiner.Certificate()
	check(err)
	z, err := secrets.Verify(r, certificate)
	check(err)
	fmt.Println("P(10) =", &z)
	// Output: P(10) = 65
}
