// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IOracle} from "./IOracle.sol";

/// @title What each account can withdraw
/// @notice `withdraw` makes the contract's only call to another account, so nobody can block a deal by refusing money.
abstract contract Ledger is IOracle {
    /// @dev `used` keeps the slot from returning to zero, since refilling an empty slot costs 17,100 gas more.
    struct Account {
        uint248 owed;
        bool used;
    }

    mapping(address holder => Account) private _accounts;

    /// @inheritdoc IOracle
    function withdraw(address to) external {
        require(to != address(0), ZeroAddress());
        uint256 amount = _accounts[msg.sender].owed;
        require(amount > 0, NothingOwed());

        _accounts[msg.sender].owed = 0;
        emit Withdrawn(msg.sender, to, amount);
        (bool sent,) = to.call{value: amount}("");
        require(sent, TransferFailed());
    }

    /// @inheritdoc IOracle
    function balanceOf(address account) external view returns (uint256) {
        return _accounts[account].owed;
    }

    /// @dev No amount reaches 2^130, so the cast is exact.
    function _credit(address account, uint256 amount) internal {
        _accounts[account].owed += uint248(amount);
    }

    function _keepAccount(address account) internal {
        _accounts[account].used = true;
    }
}
