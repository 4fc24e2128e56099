// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IOracle} from "../../src/IOracle.sol";
import {Deal, DealStatus, Extension, RequestStatus, Terms, VerdictReason, Version} from "../../src/Types.sol";
import {Parties} from "./Parties.sol";
import {Tree} from "./Tree.sol";
import {VM, bound} from "./Vm.sol";

/// @dev Drives the contract for the invariant tests. Two owners do whatever the rules allow, and try what they do not.
/// The careless prover acts only when the fuzzer says so. The honest prover keeps only its newest version, and responds
/// in the last second of each window if not before. Every call but those tries must succeed.
contract Handler is Parties {
    /// @dev What the handler knows of a deal without asking the contract.
    struct Model {
        uint256 ownerKey;
        uint256 proverKey;
        uint64 signed; // the newest version that the owner signed
        uint64 cosigned;
        uint256 rent; // counted as time passes
        uint256 fees; // of the requests that the prover closed
    }

    uint256 public constant HONEST_KEY = 3;
    uint256 public constant PARTIES = 4; // keys 1 and 2 are owners, 4 is the careless prover
    uint256 private constant MAX_DEALS = 5;

    mapping(uint64 deal => Model) public models;
    mapping(address account => uint256) public withdrawn;
    uint256 private _counter;

    constructor(IOracle target) {
        oracle = target;
        for (uint256 key = 1; key <= PARTIES; ++key) {
            VM.deal(VM.addr(key), 1 << 130);
        }
        open(0);
        accept(0);
        open(2);
        accept(1);
    }

    function open(uint256 seed) public {
        if (oracle.dealCount() == MAX_DEALS) return;
        (uint256 ownerKey, uint256 proverKey) = (1 + seed % 2, HONEST_KEY + seed / 2 % 2);
        Terms memory t = Terms({
            capacity: 3 * BLOCK_SIZE,
            blockSize: BLOCK_SIZE,
            rentPerSecond: _draw(seed, 0, 1 gwei),
            end: _now() + uint64(_draw(seed, 1, 6000)),
            noticePeriod: uint32(_draw(seed, 0, 3000)),
            collateral: _draw(seed, 0, 1 ether),
            challengeWindow: uint32(_draw(seed, 1, 50)),
            demandWindow: uint32(_draw(seed, 50, 600)),
            minInterval: uint32(_draw(seed, 0, 60)),
            fee: _draw(seed, 0, 1 gwei)
        });
        uint256 escrow = t.rentPerSecond * (t.end - _now()) + _draw(seed, 0, 9);
        (address owner, address prover) = (VM.addr(ownerKey), VM.addr(proverKey));
        VM.prank(owner);
        uint64 deal = oracle.open{value: escrow}(prover, t, bytes32(++_counter), "");
        models[deal] = Model(ownerKey, proverKey, 1, 1, 0, 0);
    }

    function accept(uint256 seed) public {
        (, Deal memory d, Model storage m) = _pick(seed);
        if (d.status != DealStatus.Proposed || _now() >= d.terms.end) return;
        Version memory v = _version(d.dealHash, 1);
        bytes memory signature = _sign(m.ownerKey, v);
        VM.prank(d.prover);
        oracle.accept{value: d.terms.collateral}(d.dealHash, v, signature);
    }

    /// @dev The honest prover co-signs every write. The careless one may pocket the owner's signature.
    function write(uint256 seed, bool pocket) external {
        (, Deal memory d, Model storage m) = _pick(seed);
        if (d.status != DealStatus.Active || _now() >= d.terms.end) return;
        ++m.signed;
        if (m.proverKey == HONEST_KEY || !pocket) m.cosigned = m.signed;
    }

    function challenge(uint256 seed) external {
        (uint64 deal, Deal memory d, Model storage m) = _pick(seed);
        if (!_mayAsk(d, d.challenge.status, d.nextChallengeAt)) return;
        Version memory v = _anyVersion(d, m, seed);
        bytes memory signature = _sign(m.proverKey, v);
        bytes32 r = bytes32(++_counter);
        VM.prank(d.owner);
        if (v.sequence == d.version.sequence) oracle.challenge{value: d.terms.fee}(deal, r, v.sequence);
        else oracle.challengeVersion{value: d.terms.fee}(deal, r, v, signature);
    }

    function demand(uint256 seed, uint64 piece) external {
        (uint64 deal, Deal memory d, Model storage m) = _pick(seed);
        if (!_mayAsk(d, d.demand.status, d.nextDemandAt)) return;
        Version memory v = _anyVersion(d, m, seed);
        bytes memory signature = _sign(m.proverKey, v);
        VM.prank(d.owner);
        oracle.demand{value: d.terms.fee}(deal, piece % _pieces(v.sequence), v, signature);
    }

    /// @dev The owner asks about data of its own invention, under a signature that is not for it.
    function forge(uint256 seed, uint64 sequence, bytes32 root) external {
        (uint64 deal, Deal memory d, Model storage m) = _pick(seed);
        Version memory v = _version(d.dealHash, sequence % (m.signed + 3));
        bytes memory signature = _sign(m.proverKey, v);
        v.root = keccak256(abi.encode(root));
        if (_draw(seed, 0, 1) == 0) signature = _sign(m.ownerKey, v);
        bytes memory data = _draw(seed, 0, 1) == 0
            ? abi.encodeCall(IOracle.demand, (deal, 0, v, signature))
            : abi.encodeCall(IOracle.challengeVersion, (deal, bytes32(++_counter), v, signature));
        VM.prank(d.owner);
        (bool accepted,) = address(oracle).call{value: d.terms.fee}(data);
        VM.assertTrue(!accepted, "a forged version was accepted");
    }

    /// @dev The owner demands a piece just beyond the data.
    function overreach(uint256 seed) external {
        (uint64 deal, Deal memory d,) = _pick(seed);
        Version memory v = _version(d.dealHash, d.version.sequence);
        VM.expectRevert();
        VM.prank(d.owner);
        oracle.demand{value: d.terms.fee}(deal, _pieces(v.sequence), v, "");
    }

    function respond(uint256 seed, bool toDemand) external {
        (uint64 deal,,) = _pick(seed);
        if (toDemand) _closeDemand(deal);
        else _closeChallenge(deal);
    }

    function verdict(uint256 seed, uint8 reason) external {
        (uint64 deal, Deal memory d,) = _pick(seed);
        if (d.challenge.status != RequestStatus.Answered) return;
        VM.prank(d.owner);
        oracle.verdict(deal, d.challenge.r, VerdictReason(reason % 6));
    }

    function extend(uint256 seed) external {
        (uint64 deal, Deal memory d, Model storage m) = _pick(seed);
        if (d.status != DealStatus.Active || _now() >= d.terms.end) return;
        uint64 end = d.terms.end + uint64(_draw(seed, 0, 300));
        uint256 rate = d.terms.rentPerSecond + _draw(seed, 0, 1 gwei);
        Extension memory e = Extension(d.dealHash, d.extensionNonce, end, d.terms.capacity, rate, _now());
        (bytes memory byOwner, bytes memory byProver) = (_sign(m.ownerKey, e), _sign(m.proverKey, e));
        uint256 cost = oracle.extensionCost(deal, end, rate);
        VM.prank(d.owner);
        oracle.extend{value: cost}(e, byOwner, byProver);
    }

    function leave(uint256 seed) external {
        (uint64 deal, Deal memory d,) = _pick(seed);
        if (d.status == DealStatus.Ended || d.noticeGiven || _now() >= d.terms.end) return;
        VM.prank(d.owner);
        if (d.status == DealStatus.Proposed) oracle.cancel(deal);
        else oracle.giveNotice(deal);
    }

    /// @dev A stranger does the first thing that is due.
    function enforce(uint256 seed) external {
        (uint64 deal, Deal memory d,) = _pick(seed);
        if (d.status == DealStatus.Ended) return;
        if (_now() >= d.settleableAt) {
            oracle.settle(deal);
        } else if (d.challenge.status == RequestStatus.Open && _now() > d.challenge.deadline) {
            oracle.expireChallenge(deal, d.challenge.r);
        } else if (d.demand.status == RequestStatus.Open && _now() > d.demand.deadline) {
            oracle.expireDemand(deal, d.demand.sequence, d.demand.piece);
        }
    }

    function withdraw(uint256 seed) public {
        address account = VM.addr(1 + seed % PARTIES);
        if (oracle.balanceOf(account) == 0) return;
        uint256 before = account.balance;
        VM.prank(account);
        oracle.withdraw(account);
        withdrawn[account] += account.balance - before;
    }

    function wait(uint256 seed) external {
        waitUntil(_now() + _draw(seed, 1, 400));
    }

    /// @dev Moves the clock on, stopping at each of the honest prover's deadlines for it to respond.
    function waitUntil(uint256 time) public {
        uint64 count = oracle.dealCount();
        while (_now() < time) {
            uint256 next = time;
            for (uint64 deal = 1; deal <= count; ++deal) {
                if (models[deal].proverKey != HONEST_KEY) continue;
                Deal memory d = oracle.getDeal(deal);
                if (d.challenge.deadline == _now()) _closeChallenge(deal);
                if (d.demand.deadline == _now()) _closeDemand(deal);
                if (d.challenge.deadline > _now() && d.challenge.deadline < next) next = d.challenge.deadline;
                if (d.demand.deadline > _now() && d.demand.deadline < next) next = d.demand.deadline;
            }
            for (uint64 deal = 1; deal <= count; ++deal) {
                Deal memory d = oracle.getDeal(deal);
                if (d.status != DealStatus.Active || _now() >= d.terms.end) continue;
                models[deal].rent += ((next < d.terms.end ? next : d.terms.end) - _now()) * d.terms.rentPerSecond;
            }
            _warp(next);
        }
    }

    function _closeChallenge(uint64 deal) private {
        (Deal memory d, Model storage m) = (oracle.getDeal(deal), models[deal]);
        if (d.challenge.status != RequestStatus.Open || _now() > d.challenge.deadline) return;
        Version memory v = _version(d.dealHash, m.signed);
        bytes memory signature = _sign(m.ownerKey, v);
        m.fees += d.terms.fee;
        VM.prank(d.prover);
        if (d.challenge.sequence == m.signed) oracle.answer(deal, d.challenge.r, 0, "");
        else oracle.voidChallenge(deal, d.challenge.r, v, signature);
    }

    function _closeDemand(uint64 deal) private {
        (Deal memory d, Model storage m) = (oracle.getDeal(deal), models[deal]);
        if (d.demand.status != RequestStatus.Open || _now() > d.demand.deadline) return;
        (uint64 sequence, uint64 piece) = (d.demand.sequence, d.demand.piece);
        m.fees += d.terms.fee;
        if (sequence == m.signed) {
            bytes32[] memory path = _path(sequence, piece);
            VM.prank(d.prover);
            oracle.answerDemand(deal, sequence, piece, Tree.piece(sequence, piece), path);
        } else {
            Version memory v = _version(d.dealHash, m.signed);
            bytes memory signature = _sign(m.ownerKey, v);
            VM.prank(d.prover);
            oracle.voidDemand(deal, sequence, piece, v, signature);
        }
    }

    /// @dev The chain's version, or any co-signed one after it, stale or not.
    function _anyVersion(Deal memory d, Model storage m, uint256 seed) private returns (Version memory) {
        uint64 chain = d.version.sequence;
        return _version(d.dealHash, m.cosigned > chain ? uint64(_draw(seed, chain, m.cosigned)) : chain);
    }

    function _draw(uint256 seed, uint256 low, uint256 high) private returns (uint256) {
        return bound(uint256(keccak256(abi.encode(seed, ++_counter))), low, high);
    }

    function _mayAsk(Deal memory d, RequestStatus last, uint64 nextAt) private view returns (bool) {
        return d.status == DealStatus.Active && _now() < d.closesAt && last != RequestStatus.Open && _now() >= nextAt;
    }

    function _pick(uint256 seed) private view returns (uint64 deal, Deal memory, Model storage) {
        deal = uint64(1 + seed % oracle.dealCount());
        return (deal, oracle.getDeal(deal), models[deal]);
    }
}
