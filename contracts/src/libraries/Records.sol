// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Challenge, Deal, DealStatus, Demand, EndReason, RequestStatus, Tally, Terms, VersionRef} from "../Types.sol";
import {Audit} from "./Audit.sol";

/// @dev A copy of what an answer needs to know.
struct Payer {
    address owner;
    uint96 fee;
}

struct DemandRecord {
    bytes32 root;
    uint64 pieces;
    uint64 piece;
    uint64 sequence;
    RequestStatus status;
    uint32 number;
    uint40 deadline;
    uint40 answerBlock;
}

/// @dev A deal in storage. Each paragraph is a slot, grouped so that an audit touches few of them. Forty bits hold
/// times until the year 36,000, and 10^12 blocks.
struct DealRecord {
    address owner;
    uint64 capacity;
    uint32 blockSize;

    address prover;
    uint96 fee;

    DealStatus status;
    uint40 closesAt;
    uint32 challengeWindow;
    uint32 minInterval;
    uint64 sequence;
    uint32 keyNumber;
    uint40 versionBlock;

    Audit audit;

    bytes32 dealHash;

    // Each mapping has the one key that its name gives. A caller or a version that finds a value under its own key has
    // thereby shown that it belongs to this deal, which saves the 2,100 gas of reading that from another slot.
    mapping(address owner => bytes32) r;
    mapping(address prover => Payer) payer;
    mapping(bytes32 dealHash => bytes32) versionDigest;

    uint40 openedBlock;
    uint32 demandWindow;
    uint32 noticePeriod;
    uint40 heldUntil;
    uint32 overtakenChallenge; // the challenge that was the latest when a demand or a void last installed a version
    uint64 overtakenSequence; // of the version that it is about

    uint128 escrow;
    uint128 rentAccrued; // up to rentSince

    uint96 rentPerSecond;
    uint40 rentSince;
    uint40 end;
    uint64 extensionNonce;
    bool noticeGiven;
    EndReason endReason;

    uint96 collateral;
    uint96 collateralLeft;
    uint40 acceptedAt;

    uint40 acceptedBlock;
    uint40 endedBlock;
    uint40 endedAt;
    uint32 misses;

    DemandRecord demand;
}

/// @title What follows from a deal's record and the time
library Records {
    /// @dev Rent stops at the end even when settlement is held off, so voiding earns a prover none.
    function rentEarned(DealRecord storage d) internal view returns (uint256) {
        if (d.status != DealStatus.Active) return d.rentAccrued;
        return d.rentAccrued + (Math.min(block.timestamp, d.end) - d.rentSince) * d.rentPerSecond;
    }

    /// @dev What the escrow lacks for the rent so far, and from now to `end` at a new rate.
    function shortfall(DealRecord storage d, uint64 end, uint256 rentPerSecond) internal view returns (uint256) {
        return Math.saturatingSub(rentEarned(d) + (end - block.timestamp) * rentPerSecond, d.escrow);
    }

    /// @dev The version that the latest challenge is about. A challenge opens on the chain's version, so this needs a
    /// record of its own only once another has been installed.
    function challengedSequence(DealRecord storage d) internal view returns (uint64) {
        return d.overtakenChallenge == d.audit.number() ? d.overtakenSequence : d.sequence;
    }

    /// @dev When the next request may open: an interval after the last one did. A void waives that, lest it outlast the
    /// owner's time to ask again.
    function nextAt(bool voided, uint256 deadline, uint256 window, uint256 interval) internal pure returns (uint256) {
        // Only with no request yet is the deadline below the window. All three numbers are below 2^40.
        if (voided || deadline < window) return 0;
        unchecked {
            return deadline - window + interval;
        }
    }

    function nextChallengeAt(DealRecord storage d) internal view returns (uint64) {
        return uint64(nextAt(d.audit.has(RequestStatus.Voided), d.audit.deadline(), d.challengeWindow, d.minInterval));
    }

    function nextDemandAt(DealRecord storage d) internal view returns (uint64) {
        DemandRecord storage m = d.demand;
        return uint64(nextAt(m.status == RequestStatus.Voided, m.deadline, d.demandWindow, d.minInterval));
    }

    /// @dev The time from which the term is over and nothing can be answered any more.
    function settleableAt(DealRecord storage d) internal view returns (uint64) {
        if (d.status == DealStatus.Ended) return 0;
        uint256 time = d.closesAt;
        if (d.audit.status() == RequestStatus.Open) time = Math.max(time, d.audit.deadline() + 1);
        if (d.demand.status == RequestStatus.Open) time = Math.max(time, d.demand.deadline + 1);
        return uint64(time);
    }

    function describe(DealRecord storage d) internal view returns (Deal memory deal) {
        deal.status = d.status;
        deal.dealHash = d.dealHash;
        deal.owner = d.owner;
        deal.prover = d.prover;
        deal.terms = _terms(d);
        deal.escrow = d.escrow;
        deal.rentEarned = rentEarned(d);
        deal.collateralLeft = d.collateralLeft;
        deal.openedBlock = d.openedBlock;
        deal.acceptedBlock = d.acceptedBlock;
        deal.acceptedAt = d.acceptedAt;
        deal.closesAt = d.closesAt;
        deal.settleableAt = settleableAt(d);
        deal.nextChallengeAt = nextChallengeAt(d);
        deal.nextDemandAt = nextDemandAt(d);
        deal.noticeGiven = d.noticeGiven;
        deal.extensionNonce = d.extensionNonce;
        deal.endReason = d.endReason;
        deal.endedBlock = d.endedBlock;
        deal.endedAt = d.endedAt;
        deal.version = VersionRef(d.versionDigest[d.dealHash], d.sequence, d.keyNumber, d.versionBlock);

        Audit a = d.audit;
        if (a.status() != RequestStatus.None) {
            uint64 sequence = challengedSequence(d);
            deal.challenge = Challenge(
                a.status(), a.number(), d.r[d.owner], sequence, a.keyNumber(), a.deadline(), a.answerBlock(), a.reason()
            );
        }
        DemandRecord storage m = d.demand;
        deal.demand = Demand(m.status, m.number, m.piece, m.sequence, m.deadline, m.answerBlock);
        deal.tally = Tally(a.number(), a.passes(), a.fails(), d.misses, a.missesInARow(), a.rejectedKey());
    }

    function _terms(DealRecord storage d) private view returns (Terms memory) {
        return Terms({
            capacity: d.capacity,
            blockSize: d.blockSize,
            rentPerSecond: d.rentPerSecond,
            end: d.end,
            noticePeriod: d.noticePeriod,
            collateral: d.collateral,
            challengeWindow: d.challengeWindow,
            demandWindow: d.demandWindow,
            minInterval: d.minInterval,
            fee: d.fee
        });
    }
}
