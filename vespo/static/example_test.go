package static_test

import (
	"context"
	"fmt"
	"log"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/vespo/paillier"
	"github.com/vespo-oracle/oracle/vespo/static"
)

func Example() {
	ctx := context.Background()

	// P(X) = 4 + 5X + 6X². Send the server's MarshalBinary to another machine.
	p := []static.Scalar{fr.NewElement(4), fr.NewElement(5), fr.NewElement(6)}
	client, server, err := static.Setup(ctx, p, paillier.MinBits)
	if err != nil {
		log.Fatal(err)
	}
	certificate, err := server.Eval(ctx, fr.NewElement(10))
	if err != nil {
		log.Fatal(err)
	}
	value, err := client.Verify(fr.NewElement(10), certificate)
	fmt.Println(value.String(), err)

	// It proves nothing about another point, and the attempt ends the key.
	_, err = client.Verify(fr.NewElement(11), certificate)
	fmt.Println(err, client.Retired())

	// Output:
	// 654 <nil>
	// the certificate is wrong true
}
