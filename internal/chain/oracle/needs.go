package oracle

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
)

// sampledBlocks is how many recent blocks are tried for one that must have logs.
const sampledBlocks = 4

// CheckForOwner returns an error if the node or its chain lacks something without
// which an owner could pay for a deal and not hold its prover to it.
func (r *Reader) CheckForOwner(ctx context.Context) error {
	confirmed, err := r.checkNode(ctx)
	if err != nil {
		return err
	}
	return r.checkLogs(ctx, confirmed)
}

// CheckForProver is CheckForOwner for a prover, which reads no logs, and must know
// which block is final. The depth is as for [rpc.Node.Final].
func (r *Reader) CheckForProver(ctx context.Context, finalityDepth uint32) error {
	if _, err := r.checkNode(ctx); err != nil {
		return err
	}
	_, err := r.node.Final(ctx, finalityDepth)
	return err
}

// checkNode checks what both parties need, and returns the newest confirmed block.
// The contract's opcodes need no check, since [OpenReader] has run its code.
func (r *Reader) checkNode(ctx context.Context) (rpc.BlockNumber, error) {
	head, err := r.node.RecentHead(ctx)
	if err != nil {
		return 0, err
	}
	confirmed := head.Number.Back(uint64(r.confirmations))
	features, err := r.node.Features(ctx, head.Number)
	if err != nil {
		return 0, err
	}
	if !features.BaseFee {
		return 0, fmt.Errorf("the chain at %s has no base fee (EIP-1559), by which every transaction is priced; use another chain", r.node.URL())
	}
	for _, p := range precompiles(r.proofs) {
		output, err := r.node.View(ctx, rpc.Call{To: new(common.BytesToAddress([]byte{p.address})), Data: p.input}, confirmed)
		if err != nil {
			return 0, fmt.Errorf("the node runs no eth_call of %s at block %d, the newest that is confirmed; use another node, or lower confirmations: %w", p.name, confirmed, err)
		}
		if !bytes.Equal(output, p.output) {
			return 0, fmt.Errorf("the chain at %s lacks Ethereum's precompile %d (%s), which the contract calls; use another chain", r.node.URL(), p.address, p.name)
		}
	}
	return confirmed, nil
}

// checkLogs also finds out a node that answers every query with an empty list. It tries
// several blocks, since a node may index the newest a moment late.
func (r *Reader) checkLogs(ctx context.Context, confirmed rpc.BlockNumber) error {
	const advice = "an audit reads its answer from one, so set rpc to another node"
	if _, err := r.node.Logs(ctx, rpc.Filter{Address: r.Domain.Contract, From: confirmed, To: confirmed, Topics: []*common.Hash{}}); err != nil {
		return fmt.Errorf("the node at %s gives no recent logs; %s: %.300w", r.node.URL(), advice, err)
	}
	var empty error
	for back := range min(sampledBlocks, uint64(confirmed)) {
		block := confirmed.Back(back)
		features, err := r.node.Features(ctx, block)
		if errors.Is(err, rpc.ErrPruned) {
			break
		}
		if err != nil {
			return err
		}
		if !features.Logs {
			continue
		}
		// Some providers take no query without an address, and then this shows nothing.
		if count, err := r.node.CountLogs(ctx, block); err != nil || count > 0 {
			return ctx.Err()
		}
		empty = fmt.Errorf("the node at %s gives no logs of block %d, whose header says that it has some; %s", r.node.URL(), block, advice)
	}
	return empty
}

// precompile is a question to one of Ethereum's precompiled contracts, with its answer.
type precompile struct {
	address       byte
	name          string
	input, output hexutil.Bytes
}

// precompiles returns those that the contract calls, with proofs or without.
func precompiles(proofs bool) []precompile {
	word := func(n byte) []byte { return common.LeftPadBytes([]byte{n}, common.HashLength) }
	digest, key := sha256.Sum256(nil), crypto.ToECDSAUnsafe(word(1))
	signature, _ := crypto.Sign(digest[:], key) // both have the right length
	signer := common.LeftPadBytes(crypto.PubkeyToAddress(key.PublicKey).Bytes(), common.HashLength)
	all := []precompile{
		{1, "ecrecover", slices.Concat(digest[:], word(27+signature[64]), signature[:64]), signer},
		{2, "SHA-256", nil, digest[:]},
	}
	if !proofs {
		return all
	}
	generator := slices.Concat(word(1), word(2))
	return append(all,
		precompile{6, "BN254 addition", slices.Concat(generator, word(0), word(0)), generator},
		precompile{7, "BN254 multiplication", slices.Concat(generator, word(1)), generator},
		precompile{8, "BN254 pairing", nil, word(1)})
}
