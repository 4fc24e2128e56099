package home

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

func signed(sequence deal.Sequence, byProver bool) deal.SignedVersion {
	v := deal.SignedVersion{Version: deal.Version{Sequence: sequence}}
	if byProver {
		v.Prover = wallet.Signature{1}
	}
	return v
}

func sequences(r Record) (all []deal.Sequence) {
	for _, v := range r.Versions {
		all = append(all, v.Sequence)
	}
	return all
}

// create makes the folder of a deal with a record.
func create(t *testing.T, h Home, r Record) Folder {
	folder := h.Folder(r.Hash)
	check.OK(folder.Create())
	check.Must(folder.Update(t.Context(), &r, func(*Record) error { return nil }))
	return folder
}

func TestARecordKeepsWhatTheProverMayHold(t *testing.T) {
	var r Record
	add := func(v deal.SignedVersion) string {
		r.Add(v)
		r.Describe(v.Version, Label{})
		return fmt.Sprint(sequences(r), len(r.Labels))
	}
	add(signed(1, true))
	r.Audit = &OpenAudit{Sequence: 1}
	add(signed(3, false))
	check.Equal(t, "with two that only the owner has signed", add(signed(2, false)), "[1 2 3] 3")
	bound, _ := r.Binding(deal.VersionRef{})
	check.Equal(t, "the binding one", bound.Sequence, 1)
	bound, _ = r.Binding(deal.VersionRef{Sequence: 2})
	check.Equal(t, "once the prover has put another on the chain", bound.Sequence, 2)
	_, known := r.Binding(deal.VersionRef{Sequence: 4})
	check.Equal(t, "whether another home's is known", known, false)

	check.Equal(t, "once the prover has signed, with one under audit", add(signed(3, true)), "[1 3] 2")
	r.Audit = nil
	r.Prune()
	check.Equal(t, "after the audit", fmt.Sprint(sequences(r), len(r.Labels)), "[3] 1")
}

func TestOnlyTheSecretsOfListedVersionsStay(t *testing.T) {
	folder := create(t, Home{Dir: t.TempDir()}, Record{})
	add := func(v deal.SignedVersion, outcome error) string {
		_, err := folder.Update(t.Context(), nil, func(r *Record) error {
			r.Add(v)
			return cmp.Or(outcome, folder.WriteSecret(v.Sequence, Secret("secret")))
		})
		check.Is(t, "the update", err, outcome)
		names := check.Must(filepath.Glob(folder.path("*" + secretSuffix)))
		return fmt.Sprint(sequences(check.Must(folder.Read())), len(names))
	}
	add(signed(1, true), nil)
	check.Equal(t, "while the prover may hold either", add(signed(2, false), nil), "[1 2] 2")
	check.Equal(t, "after a change that fails", add(signed(2, true), io.EOF), "[1 2] 2")
	check.Equal(t, "once it has signed", add(signed(2, true), nil), "[2] 1")
	_, err := folder.ReadSecret(2)
	check.Says(t, "secrets that are damaged", err, "restore gets them back")
}

func TestARecordHasTheOldestFormatThatDoesNoHarm(t *testing.T) {
	for want, records := range map[durable.Format][]Record{
		1: {{}, {Name: "named"}},
		2: {{Addendum: true}, {OffChain: new(OpenAudit)}},
		3: {{Encrypted: encryption.File}, {Packed: true}, {Listed: true}, {Membership: Membership{Set: ShortHash{1}}}},
	} {
		for i, r := range records {
			check.Equal(t, fmt.Sprint("record ", i), check.Must(create(t, Home{Dir: t.TempDir()}, r).Read()).Format, want)
		}
	}
	h := Home{Dir: t.TempDir()}
	check.OK(os.WriteFile(create(t, h, Record{}).path(recordFile), []byte(`{"format":4}`), 0o600))
	_, err := h.Records()
	check.Says(t, "a newer one", err, "upgrade")
}

func TestRecordsAreThoseOfTheHomesContract(t *testing.T) {
	h := Home{Dir: t.TempDir(), Domain: deal.Domain{ChainID: 1}}
	check.Equal(t, "in a new home", len(check.Must(h.Records())), 0)
	create(t, h, Record{Domain: h.Domain, Hash: common.Hash{1}, ID: 7})
	create(t, h, Record{Domain: h.Domain, Hash: common.Hash{2}, ID: 3})
	create(t, h, Record{Domain: deal.Domain{ChainID: 2}, Hash: common.Hash{3}, ID: 5})
	check.OK(h.Folder(common.Hash{4}).Create())
	check.OK(os.WriteFile(filepath.Join(h.Dir, "deals", ".DS_Store"), nil, 0o600))
	records := check.Must(h.Records())
	check.Equal(t, "their numbers", fmt.Sprint(len(records), records[0].ID, records[1].ID), "2 3 7")
}

func TestASilentDealJoinsTheSetThatListsIt(t *testing.T) {
	h, members := Home{Dir: t.TempDir()}, map[ShortHash]Revision{{1}: 0, {2}: 0}
	create(t, h, Record{Hash: common.Hash{1}, Name: "notes", Encrypted: encryption.File, Membership: Membership{ShortHash{1}, 2, members}})
	listed, other := create(t, h, Record{Hash: common.Hash{2}}), create(t, h, Record{Hash: common.Hash{3}})
	check.OK(h.Recognize(t.Context()))
	r := check.Must(listed.Read())
	check.Equal(t, "what it learns", fmt.Sprintln(r.Name, r.Encrypted, r.Copies, r.Set == ShortHash{1}), "notes file 2 true\n")
	check.Equal(t, "whether another joins", check.Must(other.Read()).InSet(), false)
}

func TestTheLaterNameWinsWhateverTheClockSays(t *testing.T) {
	var r Record
	now := time.Unix(1000, 0)
	r.Rename("first", now)
	r.Rename("second", now.Add(-time.Hour))
	r.Describe(deal.Version{Sequence: 1}, Label{Name: "first", NamedAt: now})
	check.Equal(t, "after an earlier label", r.Name, "second")
	r.Describe(deal.Version{Sequence: 2}, Label{Name: "third", NamedAt: now.Add(time.Second)})
	check.Equal(t, "after a later one", r.Name, "third")
}

func TestMissedColumnsLeadOnlyWhereTheyWereNotedFor(t *testing.T) {
	m := &Missed{From: 1, Last: 2, Next: 3}
	check.Equal(t, "from and to", fmt.Sprint(m.Leads(1, 2), m.Leads(1, 3), m.Leads(1, 4), m.Leads(2, 3), (*Missed)(nil).Leads(0, 0)), "true true false false false")
}

func TestFetchesShareNoWorkspace(t *testing.T) {
	folder := create(t, Home{Dir: t.TempDir()}, Record{})
	exists := func(w Workspace) bool {
		_, err := os.Stat(w.Dir)
		return err == nil
	}
	first, second, third := check.Must(folder.Workspace()), check.Must(folder.Workspace()), check.Must(folder.Workspace())
	first.Leave(false)
	again := check.Must(folder.Workspace())
	check.Equal(t, "the one that the next fetch takes up", again.Dir, first.Dir)
	again.Leave(false)
	second.Leave(true)
	check.Equal(t, "which stay after a fetch has finished", fmt.Sprint(exists(first), exists(second), exists(third)), "false false true")
	third.Leave(true)
}

func TestAScratchFileHasNoName(t *testing.T) {
	h := Home{Dir: t.TempDir()}
	file := check.Must(h.ScratchFile())
	defer file.Close()
	check.Must(file.WriteString("data"))
	check.Equal(t, "names", len(check.Must(os.ReadDir(check.Must(h.ScratchDir())))), 0)
}

func FuzzRecord(f *testing.F) {
	f.Add(`{"format":3,"set":"0x0100000000000000","members":{"0x0100000000000000":5},"versions":[{"sequence":2}],"labels":{"2":{"revision":5}}}`)
	f.Fuzz(func(t *testing.T, text string) {
		r, err := durable.DecodeJSON[Record]("the record", []byte(text), labelFormat)
		if err != nil {
			return
		}
		r.Add(signed(7, false))
		r.Describe(deal.Version{Sequence: 7}, Label{})
		again := check.Must(durable.DecodeJSON[Record]("the record", check.Must(json.Marshal(r)), labelFormat))
		check.Equal(t, "what is read again", fmt.Sprint(sequences(again), again.Membership), fmt.Sprint(sequences(r), r.Membership))
	})
}
