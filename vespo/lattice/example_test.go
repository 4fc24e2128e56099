package lattice_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vespo-oracle/oracle/vespo/lattice"
)

func Example() {
	ctx := context.Background()
	check := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}

	// The client hands over 3 + 2x + x², and then makes it 3 + 7x + x².
	var server lattice.Server
	client, patch, err := lattice.Setup(ctx, []lattice.Scalar{3, 2, 1})
	check(err)
	check(server.Apply(ctx, patch))
	patch, err = client.DeltaUpdate(ctx, 1, 5)
	check(err)
	check(server.Apply(ctx, patch))

	certificate, err := server.Eval(ctx, 10)
	check(err)
	fmt.Println(client.Verify(10, certificate))
	fmt.Println(client.Verify(11, certificate))
	// Output:
	// 173 <nil>
	// 0 the certificate is wrong
}
