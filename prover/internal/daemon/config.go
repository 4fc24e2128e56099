package daemon

import (
	"errors"
	"fmt"
	"net"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
)

// Config is a prover's config.toml.
type Config struct {
	config.Common
	Listen         string           `toml:"listen" comment:"Where to serve owners and the gateway. Use 0.0.0.0:PORT to be reached from other machines."`
	OperatorListen string           `toml:"operator_listen" comment:"If set, the status page, /metrics and /healthz are served here and not at listen."`
	TLSCertificate units.Path       `toml:"tls_certificate" comment:"With tls_key, PEM files that turn on HTTPS."`
	TLSKey         units.Path       `toml:"tls_key"`
	LogLevel       LogLevel         `toml:"log_level" comment:"debug, info, warn or error."`
	LogFormat      string           `toml:"log_format" comment:"text or json."`
	MaxBlockAge    units.Duration   `toml:"max_block_age" comment:"From what age of its newest block the node counts as behind. 0 suits a chain that mines on demand."`
	ParityAnswers  uint8            `toml:"parity_answers" comment:"How many passed answers each deal keeps, and how many parity vectors each proven deal keeps beside them. Each can heal one block."`
	ScrubEvery     units.Duration   `toml:"scrub_every" comment:"How often each deal is checked against its CIDs. 0 leaves that to failed verdicts."`
	Offer          admission.Config `toml:"offer"`
	Limits         Limits           `toml:"limits"`
	IPFS           IPFSConfig       `toml:"ipfs"`
	Store          StoreConfig      `toml:"store"`
	NATS           NATSConfig       `toml:"nats"`
}

// Limits bounds what strangers can use up.
type Limits struct {
	Connections uint16         `toml:"connections" comment:"Open connections at each listener."`
	Uploads     uint8          `toml:"uploads" comment:"Uploads at once. Each takes about 40 MiB of memory."`
	DealBlocks  uint32         `toml:"deal_blocks" comment:"Blocks in one deal. An upload takes about 400 bytes of memory for each."`
	IdleUpload  units.Duration `toml:"idle_upload" comment:"How long a transfer may make no progress."`
	DiskReserve units.Size     `toml:"disk_reserve" comment:"Free space that deals may not use, so that answers can still be stored."`
}

// DefaultConfig returns the settings that suit a public chain.
func DefaultConfig() Config {
	return Config{
		Common: config.Defaults(),
		Listen: "127.0.0.1:7460", LogFormat: "text", MaxBlockAge: 5 * units.Minute, ParityAnswers: 4, ScrubEvery: 7 * units.Day,
		Offer: admission.Config{
			Capacity:    units.TiB,
			PricePerGiB: units.Gwei(10_000), PricePerDeal: units.Gwei(100_000),
			CollateralPerGiB: units.Gwei(1_000_000), MinFee: units.Gwei(1_000),
			MaxDuration: 2 * 365 * units.Day, NoticePeriod: 7 * units.Day,
			ChallengeWindow: units.Hour, DemandWindow: 2 * units.Day, MinInterval: units.Hour,
			MinProofPeriod: units.Hour, ProverNotice: 90 * units.Day, Keep: 7 * units.Day, KeepAfterMiss: 30 * units.Day,
			ReadRate: 100 * units.MiB,
		},
		Limits: Limits{Connections: 512, Uploads: 4, DealBlocks: 1 << 22, IdleUpload: 2 * units.Minute, DiskReserve: 256 * units.MiB},
		IPFS:   IPFSConfig{Listen: []string{"/ip4/127.0.0.1/tcp/0"}},
		Store:  StoreConfig{Folder: "blocks"},
		NATS:   NATSConfig{Name: "vespo"},
	}
}

// ReadConfig returns the settings in a home's file, whatever the environment says.
func ReadConfig(home string) (Config, error) {
	settings := DefaultConfig()
	err := config.Load(home, nil, &settings)
	return settings, err
}

// Validate implements [config.Settings].
func (c *Config) Validate() error {
	for name, address := range map[string]string{"listen": c.Listen, "operator_listen": c.OperatorListen} {
		if _, _, err := net.SplitHostPort(address); err != nil && (address != "" || name == "listen") {
			return fmt.Errorf("%s is %q; write it as a host and a port, like 127.0.0.1:7460", name, address)
		}
	}
	offer, limits := c.Offer, c.Limits
	const century = 100 * 365 * units.Day
	switch {
	case (c.TLSCertificate == "") != (c.TLSKey == ""):
		return errors.New("tls_certificate and tls_key go together; set both or neither")
	case c.LogFormat != "text" && c.LogFormat != "json":
		return fmt.Errorf("log_format is %q; use text or json", c.LogFormat)
	case offer.ChallengeWindow < units.Second || offer.DemandWindow < offer.ChallengeWindow || offer.DemandWindow > wire.MaxWindow:
		return errors.New("under [offer], challenge_window must be at least 1s, and demand_window between it and 30d")
	case max(offer.MaxDuration, offer.NoticePeriod, offer.MinInterval, offer.MinProofPeriod, offer.ProverNotice, offer.Keep, offer.KeepAfterMiss) > century:
		return errors.New("under [offer], no period may pass 100 years")
	case offer.MinProofPeriod > 0 && offer.MinProofPeriod < units.Second:
		return errors.New("under [offer], min_proof_period must be 0 or at least 1s")
	case limits.Connections == 0 || limits.Uploads == 0 || limits.IdleUpload == 0:
		return errors.New("under [limits], connections, uploads and idle_upload must be above 0")
	}
	if err := c.NATS.validate(); err != nil {
		return err
	}
	return c.Common.Validate()
}
