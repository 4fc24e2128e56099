package public_test

import (
	"context"
	"fmt"
	"log"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/vespo/public"
)

func Example() {
	ctx := context.Background()

	// The client outsources P(X) = 1 + 2X + 3X², and publishes its verifier.
	client, server, err := public.Setup(ctx, []public.Scalar{fr.NewElement(1), fr.NewElement(2), fr.NewElement(3)})
	if err != nil {
		log.Fatal(err)
	}

	// Anyone can have it evaluated.
	r := fr.NewElement(10)
	certificate, err := server.Eval(ctx, r)
	if err != nil {
		log.Fatal(err)
	}
	value, err := client.Verifier().Verify(r, certificate)
	fmt.Println(value.String(), err)

	// The client changes the coefficient of X to 7, and publishes a new verifier.
	opening, err := server.Read(1)
	if err != nil {
		log.Fatal(err)
	}
	patch, err := client.Update(1, fr.NewElement(7), opening)
	if err != nil {
		log.Fatal(err)
	}
	if err := server.Apply(patch); err != nil {
		log.Fatal(err)
	}
	verifier := client.Verifier()

	_, err = verifier.Verify(r, certificate)
	fmt.Println(err)
	if certificate, err = server.Eval(ctx, r); err != nil {
		log.Fatal(err)
	}
	value, err = verifier.Verify(r, certificate)
	fmt.Println(value.String(), err)

	// Output:
	// 321 <nil>
	// the certificate is wrong
	// 371 <nil>
}
