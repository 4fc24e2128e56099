package testnet_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vespo-oracle/oracle/testnet"
)

func Example() {
	ctx := context.Background()
	chain, err := testnet.Start(ctx, testnet.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer chain.Close()
	receipt, err := chain.Deploy(ctx)
	if err != nil {
		log.Panic(err)
	}
	fmt.Println("chain", chain.ID(), "has the contract at", receipt.ContractAddress)
	// Output: chain 1337 has the contract at 0x387B0fAc795e3AD4f47A14c6847Aa3Ff96F1B4e9
}
