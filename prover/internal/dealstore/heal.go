package dealstore

import (
	"context"
	"errors"
	"io"
	"slices"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// heal restores damaged blocks, and reports the rest as lost.
func (s *scrub) heal(ctx context.Context, damaged []placed) error {
	healed := map[cid.Cid]bool{}
	whole := func(block placed) bool { return healed[block.cid] }
	if err := s.healFromPeers(ctx, damaged, healed); err != nil {
		return err
	}
	if rest := slices.DeleteFunc(slices.Clone(damaged), whole); len(rest) > 0 {
		if err := s.healFromAnswers(ctx, rest, healed); err != nil && !s.overtaken() {
			return err
		}
	}
	named := map[cid.Cid]bool{}
	for _, block := range damaged {
		if named[block.cid] {
			continue
		}
		named[block.cid] = true
		count, list := &s.report.LostCount, &s.report.Lost
		if whole(block) {
			count, list = &s.report.HealedCount, &s.report.Healed
		} else {
			s.lost[string(block.cid.Hash())] = true
		}
		*count++
		if len(*list) < wire.MaxNamed {
			*list = append(*list, wire.Place{CID: block.cid, Column: block.first})
		}
	}
	return nil
}

func (s *scrub) healFromPeers(ctx context.Context, damaged []placed, healed map[cid.Cid]bool) error {
	if len(damaged) > 0 && s.record.Version.Layout == deal.Packed {
		return s.renderColumns(ctx, damaged, healed)
	}
	for _, getter := range s.peers {
		source := &peer{getter: getter}
		err := s.repairEach(ctx, damaged, healed, func(block placed) (blocks.Block, error) { return source.ReadBlock(ctx, block.cid) })
		if err != nil {
			return err
		}
	}
	return nil
}

// repairEach repairs those of the blocks that it can obtain.
func (s *scrub) repairEach(ctx context.Context, damaged []placed, healed map[cid.Cid]bool, obtain func(placed) (blocks.Block, error)) error {
	for _, block := range damaged {
		if healed[block.cid] || ctx.Err() != nil {
			continue
		}
		good, err := obtain(block)
		if err != nil {
			continue
		}
		if err := s.deal.store.Blocks.Repair(ctx, good); ignoreFreed(err) != nil {
			return err
		}
		healed[block.cid] = true
	}
	return ctx.Err()
}

// renderColumns makes a packed deal's damaged columns anew, from the copy of its block map and from
// its blocks. A peer is asked only for the blocks of which the store has no whole copy.
func (s *scrub) renderColumns(ctx context.Context, damaged []placed, healed map[cid.Cid]bool) error {
	var blockMap *packed.BlockMap
	err := folderOf(s.deal).withBlockMap(func(m *packed.BlockMap) { blockMap = m })
	if blockMap == nil {
		if errors.Is(err, storage.ErrIndex) {
			return nil // parity does without it
		}
		return err
	}
	sources := anyOf{s.deal.store}
	for _, getter := range s.peers {
		sources = append(sources, &peer{getter: getter})
	}
	renderer := blockMap.Renderer(sources)
	return s.repairEach(ctx, damaged, healed, func(column placed) (blocks.Block, error) {
		data := make([]byte, column.size)
		if err := renderer.Render(ctx, data, column.first*uint64(s.record.BlockSize)); err != nil {
			return nil, err
		}
		if good, _ := rawBlock(data); good.Cid() == column.cid {
			return good, nil
		}
		return nil, ErrSuperseded
	})
}

// healFromAnswers treats each passed answer, and each parity vector, as a parity block.
func (s *scrub) healFromAnswers(ctx context.Context, damaged []placed, healed map[cid.Cid]bool) error {
	// A fresh snapshot, since what the peers healed has moved.
	snapshot, release, err := s.deal.Snapshot(s.record.Version.Sequence)
	if err != nil {
		return err
	}
	defer release()
	data := snapshotReader{Snapshot: snapshot, bucket: s.deal.store.Bucket}
	answers, err := s.parity(ctx)
	if err != nil {
		return err
	}
	distinct, missing := unknowns(damaged)
	// An owner may have passed a wrong answer, so a failure moves on to older ones.
	for ; len(answers) >= max(len(missing), 1); answers = answers[1:] {
		columns, err := dpor.RecoverRepeated(ctx, s.record.BlockSize, s.record.Version.Columns, missing, answers, data)
		if errors.Is(err, dpor.ErrInconsistent) || errors.Is(err, dpor.ErrSingular) {
			continue
		}
		if err != nil {
			return err
		}
		if done, err := s.restore(ctx, data, distinct, columns, healed); done || err != nil {
			return err
		}
	}
	return nil
}

// unknowns returns each damaged block once, and for each of its bad columns all
// the places where that stands.
func unknowns(damaged []placed) (distinct []placed, missing [][]uint64) {
	firstUnknown := map[cid.Cid]int{}
	for _, block := range damaged {
		at, repeated := firstUnknown[block.cid]
		if !repeated {
			at, firstUnknown[block.cid] = len(missing), len(missing)
			distinct, missing = append(distinct, block), append(missing, make([][]uint64, len(block.bad))...)
		}
		// A DAG deal repeats no block. The others may, and each of those is one column.
		for i, column := range block.bad {
			missing[at+i] = append(missing[at+i], column)
		}
	}
	return distinct, missing
}

// parity returns the passed answers for the current data, newest first, and then
// the prover's own vectors, which no owner can have spoilt.
func (s *scrub) parity(ctx context.Context) ([]dpor.Transcript, error) {
	answers, err := s.deal.Answers()
	if err != nil {
		return nil, err
	}
	var transcripts []dpor.Transcript
	for _, answer := range slices.Backward(answers) {
		if !answer.heals(s.record.Version.Version) {
			continue
		}
		vector, err := s.deal.store.Blocks.ReadBlock(ctx, answer.vector)
		if errors.Is(err, storage.ErrDamaged) || errors.Is(err, storage.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		transcripts = append(transcripts, dpor.Transcript{Point: dpor.Point(answer.Point), Vector: vector.RawData()})
	}
	own, err := s.deal.readParity(ctx)
	return append(transcripts, own...), err
}

// restore puts recovered columns back into their blocks. It reports false if
// they do not give the blocks' CIDs.
func (s *scrub) restore(ctx context.Context, data dpor.ColumnSource, damaged []placed, recovered []dpor.Column, healed map[cid.Cid]bool) (bool, error) {
	blockSize := uint64(s.record.BlockSize)
	for _, block := range damaged {
		padded := make([]byte, uint64(len(block.roots))*blockSize)
		stream, err := data.OpenColumns(ctx, block.first, uint64(len(block.roots)))
		if err != nil {
			return false, err
		}
		_, err = io.ReadFull(stream, padded)
		if err = errors.Join(err, stream.Close()); err != nil {
			return false, err
		}
		for _, index := range block.bad {
			copy(padded[(index-block.first)*blockSize:], recovered[0])
			recovered = recovered[1:]
		}
		if sum, _ := block.cid.Prefix().Sum(padded[:block.size]); sum != block.cid {
			return false, nil
		}
		good, err := blocks.NewBlockWithCid(padded[:block.size], block.cid)
		if err == nil {
			err = s.deal.store.Blocks.Repair(ctx, good)
		}
		if err != nil {
			return false, err
		}
		healed[block.cid] = true
	}
	return true, nil
}

// checkInnerNodes rebuilds a file's damaged inner nodes from its leaves' CIDs.
func (s *scrub) checkInnerNodes(ctx context.Context) error {
	damaged := map[cid.Cid]bool{}
	file := s.record.Version.UnixFS(s.record.BlockSize)
	for level := range file.Profile.Levels(s.record.Version.Columns) {
		checked, bad, err := s.checkKind(ctx, kindUnixFS+storage.Kind(level+1))
		if err != nil {
			return err
		}
		s.report.Checked += checked
		for _, id := range bad {
			damaged[id] = true
		}
	}
	if len(damaged) == 0 {
		return nil
	}
	var leaves []unixfs.Leaf
	err := s.eachBlock(func(block placed) error {
		hash := block.cid.Hash()
		leaves = append(leaves, unixfs.Leaf{Index: block.first, Digest: [32]byte(hash[len(hash)-32:])})
		return nil
	})
	if err != nil {
		return err
	}
	s.report.HealedCount += uint64(len(damaged))
	store := s.deal.store.Blocks
	_, err = unixfs.Update(ctx, store, unixfs.File{BlockSize: file.BlockSize, Profile: file.Profile}, file.Size, leaves,
		func(_ int, _ uint64, node blocks.Block) error {
			if !damaged[node.Cid()] {
				return nil
			}
			return store.Repair(ctx, node)
		})
	return err
}
