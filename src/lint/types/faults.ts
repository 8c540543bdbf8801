import type ts from 'typescript';
import { declaredName, ownerOf } from './origin.ts';

function isError(part: ts.Type): boolean {
  return part.getProperty('name')?.declarations?.some(({ parent }) => declaredName(parent) === 'Error') ?? false;
}

/** Whether one member of a union is a fault, or was made from one by spreading or extending it. */
export function isFaultType(part: ts.Type): boolean {
  if (!part.getProperty('context') || !part.getProperty('message') || isError(part)) return false;
  return ownerOf(part, 'context', 'faultline') === 'Fault' || ownerOf(part, 'traits', 'faultline') === 'Fault';
}

export function isDefinitionType(part: ts.Type): boolean {
  return ownerOf(part, 'placeholders', 'faultline') === 'AnyDefinition' && part.getCallSignatures().length > 0;
}
