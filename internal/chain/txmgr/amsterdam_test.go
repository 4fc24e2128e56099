package txmgr

import (
	"context"
	"net"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/ethclient/simulated"
	gethnode "github.com/ethereum/go-ethereum/node"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

func TestGethMinesWhatIsSentUnderAmsterdamsRules(t *testing.T) {
	free := check.Must(net.Listen("tcp", "127.0.0.1:0"))
	check.OK(free.Close())
	key := check.Must(wallet.Generate())
	geth := simulated.NewBackend(types.GenesisAlloc{key.Address(): {Balance: units.Gwei(1e10).Int()}}, func(n *gethnode.Config, c *ethconfig.Config) {
		n.HTTPHost, n.HTTPPort, n.HTTPModules = "127.0.0.1", free.Addr().(*net.TCPAddr).Port, []string{"eth"}
		rules := *c.Genesis.Config
		rules.AmsterdamTime, rules.BogotaTime = new(uint64), nil
		c.Genesis.Config, c.Genesis.GasLimit, c.Miner.GasCeil, c.RPCGasCap = &rules, 70_000_000, 70_000_000, 70_000_000
	})
	defer geth.Close()
	var mining sync.WaitGroup
	ctx, stop := context.WithCancel(t.Context())
	mining.Go(func() {
		for geth.Commit(); retry.Sleep(ctx, 50*time.Millisecond) == nil; {
			geth.Commit()
		}
	})
	defer mining.Wait()
	defer stop()
	chain := check.Must(rpc.Dial(ctx, units.URL("http://"+free.Addr().String()), 20*time.Millisecond))
	defer chain.Close()
	manager := New(chain, key, Config{
		Home: t.TempDir(), ChainID: check.Must(chain.ChainID(ctx)), MaxFeePerGas: units.Gwei(100),
		RepriceAfter: units.Minute, Timeout: units.Minute, Prices: gas.NewMeter(chain).Prices,
	})
	// Each takes far more than under earlier rules.
	for least, call := range map[uint64]rpc.Call{
		150_000:    {To: &common.Address{9}, Value: units.Gwei(1)},
		50_000_000: {Data: common.FromHex(bindings.OracleMetaData.Bin)},
	} {
		if receipt, err := manager.Send(ctx, call); err != nil || receipt.Gas < least {
			t.Errorf("it took %d gas: %v", receipt.Gas, err)
		}
	}
}
