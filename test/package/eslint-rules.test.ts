import test from 'ava';
import { RuleTester } from 'eslint';
import ts from 'typescript-eslint';
import plugin from '../../src/eslint/index.js';
import { testRules } from '../support/lint/index.js';

testRules(test, { RuleTester, plugin, parser: ts.parser, title: 'ESLint 10' });
