package unixfs

import (
	"context"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
)

// Update returns the root of the file that old becomes when it is given a new
// size and the changed leaves, which must be in rising order. Every leaf that is
// new, or whose length changes, must be among them. If old.Root is undefined
// there is no old file, and only old.BlockSize and old.Profile count.
//
// Update reads and makes only the inner nodes above the changes and above the
// file's end. It gives each one made to emit, unless that is nil, children
// first. The levels of inner nodes start at 1. Old nodes past the counts that
// [Profile.Levels] gives for the new size are no longer part of the file.
func Update(ctx context.Context, get Getter, old File, size uint64, changed []Leaf,
	emit func(level int, index uint64, node blocks.Block) error,
) (cid.Cid, error) {
	u := updater{ctx: ctx, get: get, old: old, new: File{Size: size, BlockSize: old.BlockSize, Profile: old.Profile}, changed: changed, emit: emit}
	if err := u.new.check(); err != nil {
		return cid.Undef, err
	}
	for i, leaf := range changed {
		if leaf.Index >= u.new.Leaves() || (i > 0 && leaf.Index <= changed[i-1].Index) {
			return cid.Undef, fmt.Errorf("leaf %d is out of order, or past the end of %d bytes", leaf.Index, size)
		}
	}
	before, err := u.oldTop()
	if err != nil {
		return cid.Undef, err
	}
	root, err := u.build(u.new.top(), before)
	if err != nil {
		return cid.Undef, err
	}
	return root.cid(u.new.top()), nil
}

type updater struct {
	ctx      context.Context
	get      Getter
	old, new File
	changed  []Leaf // those not yet placed
	emit     func(int, uint64, blocks.Block) error
	oldRoot  *link // if the tree grows taller, the old root, to be met further down
}

// oldTop returns the old tree's link at the position of the new root, if any.
func (u *updater) oldTop() (*link, error) {
	if !u.old.Root.Defined() {
		return nil, nil
	}
	if err := u.old.check(); err != nil {
		return nil, err
	}
	p := u.old.top()
	digest, err := digestAt(p, u.old.Root)
	if err != nil {
		return nil, err
	}
	l := link{digest: digest}
	if p.level < u.new.top().level {
		// No link records the root's total size, so it is worked out.
		l.totalSize = u.old.Size
		if p.level > 0 {
			children, err := u.old.readNode(u.ctx, u.get, p, l)
			if err != nil {
				return nil, err
			}
			if _, l, err = u.old.makeNode(p, children); err != nil {
				return nil, err
			}
		}
		u.oldRoot = &l
		return nil, nil
	}
	for ; p.level > u.new.top().level; p = p.child(0) {
		children, err := u.old.readNode(u.ctx, u.get, p, l)
		if err != nil {
			return nil, err
		}
		l = children[0]
	}
	return &l, nil
}

// build returns the new link at p, given the old one or nil.
func (u *updater) build(p position, before *link) (link, error) {
	if before == nil && u.oldRoot != nil && p == u.old.top() {
		before = u.oldRoot
	}
	_, end := p.leaves()
	touched := len(u.changed) > 0 && u.changed[0].Index < end
	switch {
	case !touched && before != nil && u.old.bytesUnder(p) == u.new.bytesUnder(p):
		return *before, nil
	case p.level > 0:
		return u.buildNode(p, before)
	case !touched:
		return link{}, fmt.Errorf("leaf %d is new or has a new length, but is not among the changes", p.index)
	}
	leaf := u.changed[0]
	u.changed = u.changed[1:]
	return link{leaf.Digest, u.new.bytesUnder(p)}, nil
}

func (u *updater) buildNode(p position, before *link) (self link, err error) {
	if err := u.ctx.Err(); err != nil {
		return self, err
	}
	var oldChildren, children []link
	if before != nil {
		if oldChildren, err = u.old.readNode(u.ctx, u.get, p, *before); err != nil {
			return self, err
		}
	}
	for i := 0; i < p.fanOut && u.new.has(p.child(i)); i++ {
		var oldChild *link
		if i < len(oldChildren) {
			oldChild = &oldChildren[i]
		}
		child, err := u.build(p.child(i), oldChild)
		if err != nil {
			return self, err
		}
		children = append(children, child)
	}
	node, self, err := u.new.makeNode(p, children)
	if err == nil && u.emit != nil {
		err = u.emit(p.level, p.index, node)
	}
	return self, err
}
