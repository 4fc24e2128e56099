package dag

import (
	"context"
	"errors"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
)

// A nodeService lets boxo's directory code read dag-pb nodes from a Getter, and
// add them to a spool if there is one.
type nodeService struct {
	get   Getter
	spool *Source
}

func (ns nodeService) Get(ctx context.Context, c cid.Cid) (ipld.Node, error) {
	b, err := read(ctx, ns.get, c)
	if err != nil {
		return nil, err
	}
	return merkledag.DecodeProtobufBlock(b)
}

func (ns nodeService) GetMany(ctx context.Context, cids []cid.Cid) <-chan *ipld.NodeOption {
	results := make(chan *ipld.NodeOption, len(cids))
	defer close(results)
	for _, c := range cids {
		node, err := ns.Get(ctx, c)
		results <- &ipld.NodeOption{Node: node, Err: err}
	}
	return results
}

func (ns nodeService) Add(_ context.Context, node ipld.Node) error {
	if ns.spool == nil {
		return errors.ErrUnsupported
	}
	return ns.spool.add(node.Cid(), node.RawData())
}

func (ns nodeService) AddMany(ctx context.Context, nodes []ipld.Node) error {
	for _, node := range nodes {
		if err := ns.Add(ctx, node); err != nil {
			return err
		}
	}
	return nil
}

func (nodeService) Remove(context.Context, cid.Cid) error { return errors.ErrUnsupported }

func (nodeService) RemoveMany(context.Context, []cid.Cid) error { return errors.ErrUnsupported }
