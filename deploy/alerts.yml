# Example Prometheus alert rules for a prover. The thresholds suit the default
# challenge window of one hour and demand window of two days; scale them with yours.
groups:
  - name: vespo-prover
    rules:
      - alert: ProverDown
        expr: up{job="prover"} == 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: "The prover does not answer scrapes. Each missed challenge costs a tenth of a deal's collateral." }
      - alert: ProverUnhealthy
        expr: vespo_healthy == 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: "Something stands in the way of every deal; /healthz names it." }
      - alert: DeadlineNear
        expr: vespo_deadline_seconds < 1200
        labels: { severity: page }
        annotations: { summary: "A challenge, demand or call is still open, with under 20 minutes left." }
      - alert: ProofLate
        expr: vespo_proof_delay_seconds > 6 * 3600
        labels: { severity: page }
        annotations: { summary: "A proof has been due for six hours. After the demand window the deal loses rent and collateral." }
      - alert: ProofOverdue
        expr: vespo_proofs_overdue > 0
        labels: { severity: page }
        annotations: { summary: "A deal is losing rent and collateral for lack of a proof; prover status says why." }
      - alert: ChainLagging
        expr: vespo_chain_lag_seconds > 300
        for: 2m
        labels: { severity: page }
        annotations: { summary: "The newest block that the prover has read is over five minutes old." }
      - alert: ChallengeMissed
        expr: delta(vespo_verdicts{verdict="missed"}[1h]) > 0
        labels: { severity: page }
        annotations: { summary: "A challenge was missed. The third in a row ends the deal." }
      - alert: BlocksLost
        expr: vespo_blocks_lost > 0
        labels: { severity: page }
        annotations: { summary: "A scrub could not heal some blocks. Their deal cannot be proved, and will forfeit its collateral unless they are repaired." }
      - alert: AuditFailed
        expr: delta(vespo_verdicts{verdict="fail"}[1h]) > 0
        labels: { severity: ticket }
        annotations: { summary: "An owner recorded a failed verdict; see what the scrub found." }
      - alert: WalletEmpty
        expr: vespo_threat{kind="funds"} == 1
        labels: { severity: page }
        annotations: { summary: "The wallet cannot pay for a response, or for taking a deal. Send it more." }
      - alert: TakingNoDeals
        expr: vespo_taking_deals == 0 and vespo_capacity_bytes > 0
        for: 30m
        labels: { severity: ticket }
        annotations: { summary: "The offer turns new deals away; prover status says why." }
      - alert: SettingsNotApplied
        expr: vespo_settings_stale == 1
        labels: { severity: ticket }
        annotations: { summary: "The last reload failed, or found settings that need a restart; prover status says which." }
      - alert: WalletLow
        expr: vespo_wallet_balance_wei < 5e16
        labels: { severity: ticket }
        annotations: { summary: "The wallet holds under 0.05 ETH. Run prover withdraw, or send it more." }
      - alert: DiskLow
        expr: vespo_disk_free_bytes < vespo_reserved_bytes - vespo_stored_bytes + 1e9
        labels: { severity: ticket }
        annotations: { summary: "The disk has little more room than the deals have reserved." }
