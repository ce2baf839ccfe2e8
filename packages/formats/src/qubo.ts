export { QUBO_FORMATS, type QuboFormat } from './qubo/detect.js';
export { type QuboFile, readQubo, type ReadQuboOptions } from './qubo/read.js';
export { ASSIGNMENT_FORMATS, type AssignmentFormat, writeAssignment } from './qubo/write.js';
