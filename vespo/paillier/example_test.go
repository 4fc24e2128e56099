package paillier_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/vespo-oracle/oracle/vespo/paillier"
)

func Example() {
	ctx := context.Background()
	key, err := paillier.GenerateKey(ctx, paillier.MinBits)
	if err != nil {
		log.Fatal(err)
	}
	ciphertexts, err := key.EncryptAll(ctx, []*big.Int{big.NewInt(4), big.NewInt(2)})
	if err != nil {
		log.Fatal(err)
	}

	// Anyone with the public key can compute 10·4 + 1·2, and learn nothing.
	sum, err := key.Public().Dot(ctx, ciphertexts, []*big.Int{big.NewInt(10), big.NewInt(1)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(key.Decrypt(sum))
	// Output: 42 <nil>
}
