import a, * as b from 'a'; import {c, d as e} from 'b'; import {} from 'c'; import 'd'
import {aSingleNameThatIsFarTooLongToFitOnTheLineWithItsSourceButStaysThere} from 'somewhere'
import {firstImportedName, secondImportedName, thirdImportedName, fourthImportedName} from 'many'
import data from './data.json' with {type: 'json'}; import defer * as later from 'later'
export {a, b as "a string"}; export * from 'e'; export * as f from 'f'; export const g = 1
export default (function () {})()
