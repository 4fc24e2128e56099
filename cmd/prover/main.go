// Command prover stores data for owners, and answers their challenges.
package main

import "github.com/vespo-oracle/oracle/prover"

func main() { prover.Main() }
